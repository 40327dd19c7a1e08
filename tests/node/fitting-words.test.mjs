// Translated words stay together on a line, and inside their panel.
import assert from "node:assert/strict";
import { test } from "node:test";
import { editionOf, ENGLISH, speaking } from "../../scripts/languages/pages.ts";
import { messageKey, translator } from "../../web/languages/translator.ts";
import { tied } from "../../web/lesson/marks.ts";
import { paint } from "../../web/lesson/painter.ts";
import { catalogues } from "../browser/support/languages.mjs";

const NAMES = { english: "step, period, distance, power, chapter", isProse: false };
const editions = [ENGLISH, ...catalogues.map((catalogue) => editionOf(catalogue, [NAMES]))];

test("a line never breaks between a name and its number, in any language", async () => {
  const examples = {
    "en-GB": "at step~5, with 3 more, 2~×~2",
    de: "in Schritt~5, mit 3 mehr",
    es: "de periodo~3, con 2 más",
    zh: "在第~5~步，还有 3~个",
    ar: "في الخطوة~5، بعد 3 قفزات",
  };
  for (const [code, wanted] of Object.entries(examples)) {
    const edition = editions.find((one) => one.code === code);
    const found = await speaking(edition, () => tied(wanted.replaceAll("~", " ")));
    assert.equal(found.replaceAll("\u00a0", "~"), wanted);
  }
});

test("in Arabic a sum of gaps is isolated as a whole, and what fills a gap is left whole", () => {
  const { translate } = translator({ code: "ar", rightToLeft: true, messages: [[messageKey("At"), ["عند ", ["c"], " و z = ", ["z"]]]] });
  const said = translate("At", { c: "−1 + 0.5i", z: "0.25 − 2i" }).replace(/[\u2066\u2068]/g, "<").replaceAll("\u2069", ">");
  assert.equal(said, "عند <−1 + 0.5i> و <z = <0.25 − 2i>>");
  assert.ok(translate("At", { c: "\u2068لون\u2069، \u2068دور\u2069", z: "0" }).startsWith("عند \u2067"), "a list of words runs from the right");
});

/** Where a label is painted in a panel from 100 to 280, by a pen whose letters are half as wide as they are tall. */
function painted(text, x, align, y = 20) {
  const pen = { font: "", spans: [] };
  for (const name of "save restore beginPath moveTo arcTo clip fill strokeText".split(" ")) pen[name] = () => undefined;
  const size = () => Number(/([\d.]+)px/.exec(pen.font)[1]);
  pen.measureText = ({ length }) => ({ width: (length * size()) / 2 });
  pen.fillText = (letters, left, middle) => pen.spans.push({ middle, left, right: left + pen.measureText(letters).width, size: size() });
  const label = { kind: "label", x, y, text, fill: "ink", size: 14, align, plate: true, pitch: 0 };
  paint(pen, { panels: [{ box: [100, 0, 180, 200], backdrop: "", shapes: [label] }] }, { palette: String, textScale: 1 });
  return pen.spans[0];
}

test("a label stays in its panel, and is set smaller only if it is too long for it", () => {
  for (const align of ["left", "center", "right"]) {
    for (const x of [100, 113, 190, 280]) {
      for (const letters of [4, 20, 26, 36]) {
        const { left, right, size } = painted("x".repeat(letters), x, align);
        assert.ok(left >= 108 && right <= 272, `${letters} letters at ${x}, ${align}`);
        assert.equal(size === 14, letters <= 20);
      }
    }
  }
  assert.deepEqual([0, 100, 200].map((y) => painted("x", 190, "center", y).middle), [14, 100, 186]);
});
