import assert from "node:assert/strict";
import { test } from "node:test";
import { linesOf } from "../../web/explorer/line-breaks.ts";

const within = (text, letters) => linesOf(text, (line) => line.length <= letters);

test("a number is never broken, and a line ends at a space", () => {
  assert.deepEqual(within("at step 2,000. Or 0.25", 10), ["at step", "2,000. Or", "0.25"]);
  assert.deepEqual(within("only “not yet”: 2\u00a0000", 6), ["only", "“not", "yet”:", "2\u00a0000"]);
  assert.deepEqual(within("one\ntwo", 99), ["one", "two"]);
});

test("Chinese breaks between letters, but keeps punctuation with its letter", () => {
  assert.deepEqual(within("兔子跳，走了“两步”2,000次。", 3), ["兔子", "跳，走", "了“两", "步”", "2,000", "次。"]);
});

test("a Chinese letter is not left alone on the last line", () => {
  assert.deepEqual(within("船是底朝天的。", 5), ["船是底朝", "天的。"]);
  assert.deepEqual(within("距离的 2 倍。", 6), ["距离的", "2 倍。"]);
});

test("no letter is lost at any width", () => {
  const text = "(a) 兔（子）“x” سلام عليكم، −0.75 + 0.1i … 「跳」10¹⁴";
  for (let letters = 1; letters < text.length; letters++) {
    assert.equal(within(text, letters).join("").replaceAll(" ", ""), text.replaceAll(" ", ""));
  }
});
