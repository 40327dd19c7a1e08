// The built site in each language: whole, and with no English left in it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { filesIn, SITE } from "../../scripts/assemble/folders.ts";
import { editionOf, speaking } from "../../scripts/languages/pages.ts";
import { readSources } from "../../scripts/languages/sources.ts";
import { loadLessonModule, openFigure } from "../../scripts/site/figures.ts";
import { catalogue as figuresIn } from "../../web/lesson/engine.ts";
import { catalogues, CODES, EVERY_CODE, isEnglish, strangersIn } from "../browser/support/languages.mjs";

const sources = readSources();
const pages = filesIn(SITE).filter((file) => file.endsWith(".html") && isEnglish(file));
const read = (...parts) => fs.readFileSync(path.join(SITE, ...parts), "utf8");
const unescaped = (html) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replace(/&\w+;/g, " ");

function wordsOf(html) {
  const page = html.replace(/<(pre|code|math|svg)\b[^]*?<\/\1>/g, " ");
  const attributes = page.match(/(?<= (aria-label|alt|title|placeholder|name="description" content)=")[^"]*/g) ?? [];
  return unescaped([page.replace(/<[^>]*>/g, " "), ...attributes].join(" "));
}

function wordsOfFrame({ panels, handles, taps, controls, challenges, readout, description, problem, values }) {
  return [
    panels.flatMap(({ shapes }) => shapes.filter(({ kind, pitch }) => kind === "label" && pitch === 0).map(({ text }) => text)),
    [...handles, ...taps].map(({ label, text }) => [label, text]),
    controls.filter(({ kind }) => kind !== "rule").map(({ label, text, note, options, rows }) => [label, text, note, options, rows]),
    challenges.map(({ task, hint, answer, feedback }) => [task, hint, answer, feedback]),
    [readout, description, problem, Object.values(values)],
  ].join(" ");
}

/** What a reader might do to a figure next. */
function randomInput({ handles, controls, height }, random) {
  const any = (items) => items[Math.floor(random() * items.length)];
  if (handles.length > 0 && random() < 0.6) {
    const at = { name: any(handles).name, x: 700 * random(), y: height * random() };
    return ["grab", "move", "release"].map((kind) => ({ kind, ...at }));
  }
  const { kind, name, max } = any(controls) ?? {};
  if (kind === undefined || kind === "rule") return [];
  return [{ kind: kind === "button" ? "press" : "enter", name, text: any(["0", "-1", "?"]), x: Math.floor(random() * (max + 3)) }];
}

test("the course is in four more languages", () => {
  assert.deepEqual(catalogues.map(({ code }) => code), CODES);
});

for (const catalogue of catalogues) {
  const { code } = catalogue;
  const strangers = strangersIn(catalogue, sources);

  test(`${code}: nothing is missing, and no sentence is a copy of the English`, () => {
    const isCopy = (source) => catalogue.translation(source) === source.english && /^[A-Z]\w*( [a-z]+){3}/.test(source.english);
    const lacking = sources.filter((source) => catalogue.translation(source) === undefined || isCopy(source));
    assert.deepEqual(lacking.map(({ english }) => english), [], `./run words ${code} adds them to its file`);
  });

  test(`${code}: every page has its language, its ids and its phrases, and no English`, () => {
    const fixedParts = (html) => html.match(/ (id|data-settings|data-figure|data-challenge|data-live)="[^"]*"/g)?.sort();
    for (const page of pages) {
      const html = read(code, page);
      assert.match(html, new RegExp(`<html lang="${code}" dir="${code === "ar" ? "rtl" : "ltr"}"`), page);
      assert.deepEqual(fixedParts(html), fixedParts(read(page)), page);
      for (const [, other, address] of html.matchAll(/<link rel="alternate" hreflang="([^"]*)" href="([^"]*)"/g)) {
        assert.match(read(code, path.dirname(page), address, "index.html"), new RegExp(`<html lang="${other}"`));
      }
      assert.equal(html.split('rel="alternate"').length - 1, EVERY_CODE.length + 1, page);
      assert.equal(html.includes("translation-note"), html.includes("site-footer"), page);
      if (!page.startsWith("references/")) assert.deepEqual(strangers(wordsOf(html)), [], page);
    }
  });

  test(`${code}: no figure says anything in English, whatever the reader does`, async () => {
    const phrases = pages.flatMap((page) => [...read(page).matchAll(/href="#([\w-]+)" data-settings="([^"]*)"/g)]);
    const found = await speaking(editionOf(catalogue, sources), async () => {
      const module = await loadLessonModule();
      let seed = 23;
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      return figuresIn(module).flatMap(({ id, poster }) => {
        const figure = openFigure(module, id, 0.03);
        const after = (inputs) => {
          for (const input of inputs) figure.send(input);
          return figure.advance(0.1);
        };
        figure.show(false);
        const settings = ["", poster, ...phrases.filter(([, of]) => of === id).map(([, , text]) => text.replaceAll("&amp;", "&"))];
        const frames = settings.map((text) => after([{ kind: "follow", text }]));
        for (let action = 0; action < 15; action++) frames.push(after(randomInput(frames.at(-1), random)));
        figure.close();
        return strangers(frames.map(wordsOfFrame).join(" ")).map((word) => `${id}: ${word}`);
      });
    });
    assert.deepEqual(found, []);
  });
}
