import { readCatalogues } from "../../../scripts/languages/catalogue.ts";
import { readSources } from "../../../scripts/languages/sources.ts";

const everyCatalogue = readCatalogues();
export const EVERY_CODE = everyCatalogue.map(({ code }) => code);

/** The languages that must be whole. One that a teacher has added may have gaps. */
export const CODES = ["ar", "de", "es", "zh"];
export const catalogues = everyCatalogue.filter(({ code }) => CODES.includes(code));

/** Whether a path in the site is under no language's code. */
export const isEnglish = (path) => !EVERY_CODE.includes(path.split("/")[0]);

const NAMES = "Mandelhop Python JavaScript English";
const latinWords = (text) => text.toLowerCase().match(/\p{sc=Latin}{3,}/gu) ?? [];

/** Gives a function that lists a text's words which no translation has. Titles of English works excuse none. */
export function strangersIn(catalogue, sources = readSources()) {
  const own = sources.filter(({ files }) => files[0] !== "lessons/references.md").map((source) => catalogue.translation(source) ?? "");
  const withoutGaps = own.join(" ").replace(/\{\w+\}|\{\w+, plural,|\b(zero|one|two|few|many|other) ?\{/g, " ");
  const known = new Set(latinWords([withoutGaps, NAMES, ...everyCatalogue.map(({ name }) => name)].join(" ")));
  return (text) => [...new Set(latinWords(text).filter((word) => !known.has(word)))];
}
