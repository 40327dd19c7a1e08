// The rules by which a translation is accepted and used, on a small language of the test's own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Catalogue } from "../../scripts/languages/catalogue.ts";
import { withSumsIsolated } from "../../scripts/languages/numerals.ts";
import { editionOf } from "../../scripts/languages/pages.ts";
import { passageOf } from "../../scripts/languages/passages.ts";
import { updated } from "../../scripts/languages/update.ts";
import { say } from "../../web/runtime/say.ts";

const entry = (english, translation, context) =>
  `${context ? `msgctxt "${context}"\n` : ""}msgid ${JSON.stringify(english)}\nmsgstr ${JSON.stringify(translation)}\n\n`;
const source = (english, isProse = false) => ({ english, isProse, kept: [], files: ["a.md"], notes: [] });

const PARAGRAPH = "Put [the flag](figure:flag?flag=1,0.5) on $c = 0.5$,\nand change `a` to `b`: *{{re}}*.";
const WORDS = "Put [the flag](1) on {2}, and change {3} to {4}: *{5}*.";
const paragraphAs = (translation, paragraph = PARAGRAPH) => new Catalogue("de", entry(WORDS, translation, "lesson")).passage(paragraph);

function saidIn(code, english, translation, gaps) {
  const edition = editionOf(new Catalogue(code, entry(english, translation)), [source(english)]);
  globalThis.mandelhopLanguage = edition.language;
  const said = say(english, gaps);
  globalThis.mandelhopLanguage = undefined;
  return said.replace(/[\u2066-\u2069]/g, "");
}

test("a translator sees words only, and the rest comes back from the English", () => {
  assert.equal(passageOf(PARAGRAPH).english, WORDS);
  const german = "Auf {2} kommt [die Fahne](1); aus {3} wird {4}: *{5}*.";
  assert.equal(paragraphAs(german), "Auf $c = 0.5$ kommt [die Fahne](figure:flag?flag=1,0.5); aus `a` wird `b`: *{{re}}*.");
  assert.match(paragraphAs(german, PARAGRAPH.replace("flag=1,", "flag=2,")), /\[die Fahne\]\(figure:flag\?flag=2,0\.5\)/);
});

test("a forced line break stays one", () => {
  assert.equal(new Catalogue("de", entry("Stay.\\ Go.", "Bleib.\\ Geh.", "lesson")).passage("Stay.\\\nGo."), "Bleib.\\\nGeh.");
});

test("a translation that loses, changes or adds anything but words is refused, with the cause", () => {
  for (const [translation, cause] of [
    ["Die Fahne auf {2}, {3} {4} *{5}*", /lost \(1\)/],
    ["[Fahne](figure:flag?flag=0) {2} {3} {4} *{5}*", /lost \(1\)/],
    ["[Fahne](1) $c = 1$ {3} {4} *{5}*", /lost \{2\}/],
    ["[Fahne](1) {2} {2} {3} {4} *{5}*", /once each/],
    ["[Fahne](1) {2} {4} {3} *{5}*", /keep their order/],
    ["[Fahne](1) {2} {3} {4} *{5}* $z$", /do not match/],
    ["[Fahne](1) {2} {3} {4} *{5}* [mehr](https://example.org)", /do not match/],
    ["Fahne](1) {2} {3} {4} *{5}*", /do not match/],
    ["[Fahne](1) {2} {3} {4} *{5}", /do not match/],
  ]) {
    assert.throws(() => paragraphAs(translation), new RegExp(`languages/de.po.*${cause.source}`), translation);
  }
  assert.throws(() => saidIn("de", "Step {n}", "Schritt {m}"), /gaps must be \{n\}, not \{m\}/);
  assert.throws(() => saidIn("de", "Step {n}", "Schritt {n"), /languages\/de.po/);
});

test("once the English changes, or an entry is marked as needing work, the English is shown", () => {
  const changed = PARAGRAPH.replace("Put", "Plant");
  assert.equal(paragraphAs("[Fahne](1) {2} {3} {4} *{5}*", changed), changed);
  assert.equal(new Catalogue("de", `#, fuzzy\n${entry("Home", "Heim", "lesson")}`).passage("Home"), "Home");
});

test("updating a file adds the new English, and loses no translation", () => {
  const before = new Catalogue("de", entry("Old words", "Alte Worte", "lesson") + entry("Play", "Los"));
  const sources = [source("New words", true), source("Play")];
  const text = updated(before, sources).toString();
  const after = new Catalogue("de", text);
  assert.deepEqual(sources.map((one) => after.translation(one)), [undefined, "Los"]);
  assert.equal(after.passage("Old words"), "Old words");
  assert.match(text, /#~ msgstr "Alte Worte"/);
  assert.equal(updated(after, sources).toString(), text);
});

test("a file opens as Windows saves it", () => {
  const file = `\ufeff${entry("Play", "Spiel läuft")}`.replaceAll("\n", "\r\n");
  assert.equal(new Catalogue("de", file).translation(source("Play")), "Spiel läuft");
});

test("counts follow each language's plural rules and way of writing numbers", () => {
  const english = "{n, plural, one {# step} other {# steps}}";
  const forms = `{n, plural, ${["zero", "one", "two", "few", "many", "other"].map((form) => `${form} {${form} #}`).join(" ")}}`;
  const arabic = [0, 1, 2, 3, 11, 100, 1003].map((n) => saidIn("ar", english, forms, { n }));
  assert.deepEqual(arabic, ["zero 0", "one 1", "two 2", "few 3", "many 11", "other 100", "few 1,003"]);
  assert.deepEqual([1, 1.5, 20000].map((n) => saidIn("de", english, forms, { n })), ["one 1", "other 1,5", "other 20\u00a0000"]);
  assert.deepEqual([1, 2000].map((n) => say(english, { n })), ["1 step", "2,000 steps"]);
  assert.equal(saidIn("fr", "At {c}", "L'idée '{c}'", { c: "{c}#" }), "L'idée '{c}#'");
});

test("numbers in a table get decimal commas, and a sum keeps its order in Arabic", () => {
  assert.equal(new Catalogue("es", "").passage("[[−1.5 + i]]"), "[[−1,5 + i]]");
  assert.equal(new Catalogue("ar", "").passage("[[−1.5 + i]]"), "[[\u2066−1.5 + i\u2069]]");
  for (const sum of ["√2 = 1.414…", "10%", "c = -0.8 + 0.156i", "-2", "10^-30", "(0.5 × 0.5) − (0.5 × 0.5)"]) {
    assert.equal(withSumsIsolated(sum), `\u2066${sum}\u2069`);
  }
  assert.equal(withSumsIsolated("ملف .f3.toml من rust-2."), "ملف \u2066.f3.toml\u2069 من rust-2.");
});
