/** What a page has because there are several languages: its place under `de/`, its own assets, and the way to the others. */
import { type Language, say } from "../../web/runtime/say.ts";
import { translator } from "../../web/languages/translator.ts";
import { rootFrom } from "../site/course.ts";
import { escapeHtml } from "../site/html.ts";
import { type Catalogue, readCatalogues } from "./catalogue.ts";
import { readSources, type Source } from "./sources.ts";

/** One language of the site. English has no catalogue. */
export interface Edition {
  code: string;
  name: string;
  /** Before each of its addresses: `de/`. */
  prefix: string;
  /** The words that offer it to a reader, and that decline. */
  offer: string[];
  catalogue?: Catalogue;
  language?: Language;
}

const GLOBE = `<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="9"/><ellipse cx="12" cy="12" rx="4" ry="9"/><path d="M3 12h18"/></svg>`;

export const ENGLISH: Edition = { code: "en-GB", name: "English", prefix: "", offer: ["", ""] };

export function editionOf(catalogue: Catalogue, sources: readonly Source[]): Edition {
  const { code, name, nameInSentence } = catalogue;
  const language = translator(catalogue.words(sources));
  const say = (english: string): string => language.translate(english, { language: nameInSentence }) ?? english.replace("{language}", name);
  const offer = [say("Read this in {language}"), say("No, thanks")];
  return { code, name, prefix: `${code}/`, offer, catalogue, language };
}

export const readEditions = (sources = readSources()): Edition[] => [
  ENGLISH,
  ...readCatalogues().map((catalogue) => editionOf(catalogue, sources)),
];

/** Has `say` speak this language until the work is done. */
export async function speaking<Result>({ language }: Edition, work: () => Result | Promise<Result>): Promise<Result> {
  globalThis.mandelhopLanguage = language;
  try {
    return await work();
  } finally {
    globalThis.mandelhopLanguage = undefined;
  }
}

export const directionOf = ({ language }: Edition): string => (language?.rightToLeft ? "rtl" : "ltr");

/** From a page of one edition to the site's own root. */
const topFrom = (address: string, here: Edition): string => rootFrom(here.prefix + address);

export function languageSwitchHtml(address: string, here: Edition, editions: readonly Edition[]): string {
  const link = (edition: Edition): string => {
    const [offer, decline] = edition.offer.map(escapeHtml);
    const words = `data-offer="${offer}" data-decline="${decline}"`;
    const attributes = edition === here ? 'aria-current="true"' : edition.catalogue ? words : "";
    const target = topFrom(address, here) + edition.prefix + address;
    return `<a href="${target}" hreflang="${edition.code}" lang="${edition.code}" dir="${directionOf(edition)}" ${attributes}>${edition.name}</a>`;
  };
  const label = escapeHtml(say("Language"));
  return `<details class="languages"><summary aria-label="${label}" title="${label}">${GLOBE}</summary>
<nav aria-label="${label}">${editions.map(link).join("")}</nav></details>`;
}

/** Who translated the page, and how to correct it. */
export function translationNoteHtml(address: string, { catalogue }: Edition): string {
  if (!catalogue) return "";
  const made = catalogue.isModelTranslated
    ? say("This page is model-translated: an AI model translated it from English, and it may have mistakes.")
    : say("This page is translated from English.");
  const mend = say("To correct it, change the translation file in an editor such as Poedit, and send it to whoever runs this site.");
  const link = `<a href="${rootFrom(address)}${catalogue.code}.po" download>${escapeHtml(say("The translation file"))}</a>`;
  return `<p class="translation-note">${escapeHtml(made)} ${escapeHtml(mend)} ${link}</p>`;
}

/** Takes a page that was written for the site's root. `words` names the messages that its scripts need. */
export function placed(html: string, address: string, words: string, here: Edition, editions: readonly Edition[]): string {
  const top = topFrom(address, here);
  const alternates = editions.map(({ code, prefix }) => `<link rel="alternate" hreflang="${code}" href="${top}${prefix}${address}">\n`);
  const page = html
    .replace(/<html lang="en-GB"/, `<html lang="${here.code}" dir="${directionOf(here)}"`)
    .replace("</head>", `${alternates.join("")}</head>`);
  if (!here.catalogue) return page;
  return page
    .replace(/="(?:\.\.?\/)*(?=assets\/|notices\.txt)/g, `="${top}`)
    .replace(/(?<=assets\/(styles|front-page))\.css/g, `.${here.code}.css`)
    .replace(/(?<=assets\/poster-[\w-]+)\.webp/g, ".wordless.webp")
    .replace('<script type="module"', `<script type="module" src="${top}assets/${words}-words.${here.code}.js"></script>\n$&`);
}
