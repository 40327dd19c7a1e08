// The rules by which a translation is accepted and used, on a small language of the test's own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Catalogue, isLanguageCode } from "../../scripts/languages/catalogue.ts";
import { withSumsIsolated } from "../../scripts/languages/numerals.ts";
import { editionOf } from "../../scripts/languages/pages.ts";
import { passageOf } from "../../scripts/languages/passages.ts";
import { readSources } from "../../scripts/languages/sources.ts";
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

test("a translation comes back when its English does", () => {
  const without = updated(new Catalogue("de", entry("Play", "Los")), []);
  const again = updated(new Catalogue("de", without), [source("Play")]);
  assert.equal(new Catalogue("de", again).translation(source("Play")), "Los");
});

const AS_POEDIT_WRITES = String.raw`msgid ""
msgstr ""
"Language: de_DE\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
"X-Model-Translated: yes\n"
"X-Generator: Poedit 3.4\n"

#, fuzzy
#| msgid "House"
msgid "Home"
msgstr "Haus"

#~ msgid "Old"
#~ msgstr ""
#~ "Alt"

# A translator's own note
msgid "Play"
msgstr ""
"Spiel "
"läuft"
`;

test("a file opens as Poedit, Notepad or an old editor saves it", () => {
  const windows = `\ufeff${AS_POEDIT_WRITES.replaceAll("\n", "\r\n")}`;
  for (const bytes of [
    Buffer.from(AS_POEDIT_WRITES),
    Buffer.from(windows),
    Buffer.from(windows, "utf16le"),
    Buffer.from(windows, "utf16le").swap16(),
    Buffer.from(AS_POEDIT_WRITES.replaceAll("\n", "\r")),
    Buffer.from(AS_POEDIT_WRITES.replace("UTF-8", "ISO-8859-1"), "latin1"),
  ]) {
    const read = new Catalogue("de", bytes);
    for (const catalogue of [read, new Catalogue("de", updated(read, [source("Play"), source("Home")]))]) {
      assert.deepEqual(["Play", "Home", "Old"].map((english) => catalogue.translation(source(english))), ["Spiel läuft", undefined, undefined]);
      assert.ok(catalogue.isModelTranslated);
    }
  }
  assert.equal(new Catalogue("de", "").isModelTranslated, false);
});

test("a damaged file is refused, with its line or its entry", () => {
  for (const [contents, cause] of [
    [Buffer.from(AS_POEDIT_WRITES, "latin1"), /line 22 is not UTF-8/],
    [AS_POEDIT_WRITES.slice(0, -4), /line 22 is cut short/],
    [AS_POEDIT_WRITES.replace('"Haus"', '"Haus'), /line 12 is cut short/],
    [AS_POEDIT_WRITES.replace('"Haus"', "„Haus“"), /line 12 .*\n.*straight quotation marks/],
    [AS_POEDIT_WRITES.replace('"Haus"', '"Das "Haus" hier"'), /line 12 /],
    [`${AS_POEDIT_WRITES}\nmsgid "Stop"\n`, /“Stop” must have one msgstr/],
    [AS_POEDIT_WRITES + entry("Play", "Los"), /“Play” is there twice/],
  ]) {
    assert.throws(() => new Catalogue("de", contents), new RegExp(`languages/de.po.*${cause.source}`));
  }
});

test("a country's code is not taken for a language's", () => {
  assert.deepEqual(["fr", "pt-BR", "zh-Hant", "es-419", "jp", "cn", "pt_BR", "french"].filter(isLanguageCode), ["fr", "pt-BR", "zh-Hant", "es-419"]);
});

test("names that only programs read are not given to a translator", () => {
  const found = new Set(readSources().map(({ english }) => english));
  assert.deepEqual(["Left", "Fine", "h Home", "rule desk", "late escape", "Arrows"].filter((text) => found.has(text)), ["Arrows"]);
});

test("English that a right-to-left language still lacks keeps its own direction", () => {
  const hebrew = new Catalogue("he", "");
  assert.equal(hebrew.passage("It stays."), "\u2066It stays.\u2069");
  assert.equal(editionOf(hebrew, [source("Go on.")]).language.translate("Go on.", {}), "\u2066Go on.\u2069");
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
