// What long words, and writing from the right, must not do to a chapter.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { SITE } from "../../../scripts/assemble/folders.ts";
import { QUICK } from "../course/chapter.mjs";
import { useSite } from "../support/index.mjs";

const site = await useSite();
const SMALL_PHONE = { ...QUICK, viewport: { width: 390, height: 720 } };
const contents = fs.readFileSync(path.join(SITE, "contents/index.html"), "utf8");
const CHAPTERS = [...contents.matchAll(/<li data-chapter=[^]*?href="\.\.\/([^"]*)"/g)].map(([, address]) => address);

async function* eachChapter(code) {
  const page = await site.open(`${code}/contents/`, SMALL_PHONE);
  for (const chapter of new Set(CHAPTERS)) {
    await page.goto(`${site.url}${code}/${chapter}`);
    await page.waitForFunction(() => !document.querySelector("figure:not(.running)"));
    yield page;
  }
  await page.close();
}

/** Runs in the page. Answers each guess, and opens each hint and side note. */
async function revealAll() {
  for (const button of document.querySelectorAll('.guess button[value="1"], .challenge button, .holding button')) button.click();
  for (const note of document.querySelectorAll("details.maths")) note.open = true;
  while (document.querySelector(".verdict:empty")) await new Promise(requestAnimationFrame);
}

/** Runs in the page. Each sum or signed number in the text, and whether its signs stand from left to right. */
function sumsOnScreen() {
  const number = String.raw`\(?−?(?:\d+(?:[.,]\d+)*i?|\b[ciz]\b)[²³⁰¹⁴-⁹⁻]*\)?`;
  const sum = new RegExp(String.raw`${number}(?:(?:\s[+−×=]\s${number})+|[%°×])|−\d+(?:\.\d+)?`, "g");
  return [...document.querySelectorAll("main :is(p, li, td, output, button, .value, .choice span)")].flatMap((block) => {
    const signs = [];
    const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const isShown = !node.parentElement.closest("math, .for-listeners");
      node.data.split("").forEach((sign, at) => /\p{Cf}/u.test(sign) || signs.push({ sign: isShown ? sign : "|", node, at }));
    }
    return [...signs.map(({ sign }) => sign).join("").matchAll(sum)].map(({ 0: text, index }) => {
      const digits = signs.slice(index, index + text.length).filter(({ sign }) => /[^\s()]/.test(sign));
      const boxes = digits.map(({ node, at }) => {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        return range.getBoundingClientRect();
      });
      const inOrder = boxes.slice(1).every((box, before) => box.left >= boxes[before].left || box.top > boxes[before].top + 8);
      return { text: text.replace(/\s/g, " "), inOrder };
    });
  });
}

test("in Arabic every sum and signed number runs from the left", async () => {
  const sums = [];
  for await (const page of eachChapter("ar")) {
    await page.evaluate(revealAll);
    sums.push(...(await page.evaluate(sumsOnScreen)));
  }
  assert.deepEqual(sums.filter(({ inOrder }) => !inOrder).map(({ text }) => text), []);
  for (const known of [/^3 \+ 4i$/, /^z = /, /^2 × 2 × 1 = 4$/]) assert.ok(sums.some(({ text }) => known.test(text)), String(known));
});

/** Runs in the page. */
function cramped() {
  const roomy = ".field:not(.rule-box ~ *) input, .slider:not(.rule-box ~ *, [data-slider=brush]) input";
  const narrow = [...document.querySelectorAll(roomy)].filter((input) => input.offsetWidth < 75);
  const overflowing = [...document.querySelectorAll("html, .desk, output, .button")].filter((one) => one.scrollWidth > one.clientWidth + 1);
  const low = [...document.querySelectorAll(".picture")].filter((picture) => picture.offsetHeight < 200);
  return [...narrow, ...overflowing, ...low].map((one) => `${one.closest("[data-unit]")?.dataset.unit}: ${one.cloneNode().outerHTML}`);
}

for (const code of ["de", "es"]) {
  test(`${code}: on a phone, long labels leave room for the picture, the boxes and the sliders`, async () => {
    let chapters = 0;
    for await (const page of eachChapter(code)) {
      await page.evaluate(revealAll);
      assert.deepEqual(await page.evaluate(cramped), []);
      chapters++;
    }
    assert.equal(chapters, 11);
  });
}

/** Resolves once the page has answered the scroll. */
const scrollTo = (page, selector) =>
  page.locator(selector).evaluate((node) => {
    node.scrollIntoView();
    return new Promise((resolve) => addEventListener("scroll", resolve, { once: true }));
  });

for (const [story, pause, unit] of [["goes straight up", 100, "turns"], ["stops to read on the way up", 10_000, "bulbs"]]) {
  test(`on a phone the switch keeps the place of a reader who ${story} for it`, async () => {
    const page = await site.open("bulbs-and-periods/", { ...SMALL_PHONE, prepare: (opened) => opened.clock.install() });
    await page.locator("#turns.running").waitFor({ state: "attached" });
    await scrollTo(page, '[data-unit="turns"] h2');
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
    await scrollTo(page, '[data-unit="bulbs"] h2');
    await page.clock.fastForward(pause);
    await scrollTo(page, ".site-header");
    await page.clock.fastForward(10_000);
    await page.clock.resume();
    await page.locator(".languages summary").click();
    await page.getByRole("link", { name: "Deutsch" }).click();
    await page.waitForURL(/de\/bulbs-and-periods\/#/);
    await page.locator(`.on-stage[data-unit="${unit}"]`).waitFor();
    await page.close();
  });
}
