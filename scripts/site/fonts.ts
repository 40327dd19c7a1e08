/** Splits each font of the course in two, so that a page with no accented letters loads about half of the bytes. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import subsetFont from "subset-font";
import { BUILD } from "../assemble/folders.ts";
import type { Edition } from "../languages/pages.ts";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const COMMON = `${ASCII}\u00a0°±²³¹·×÷–—‘’“”•…′−`;
/** What else the whole fonts hold. A browser would otherwise fetch one to look for an arrow or a tick. */
const RARE_RANGE = "U+A1-FF,U+131,U+152-153,U+2039-203A,U+20AC,U+2122";

const limited = (rule: string, range: string): string => rule.replace("{", `{unicode-range:${range};`);

/** With runs of letters as such, to keep the style sheet short. */
function rangeOf(letters: string): string {
  const codes = [...letters].map((letter) => letter.charCodeAt(0));
  const runs = codes.filter((code) => !codes.includes(code - 1)).map((first) => {
    let last = first;
    while (codes.includes(last + 1)) last++;
    return `U+${[...new Set([first, last])].map((code) => code.toString(16)).join("-")}`;
  });
  return runs.join();
}

/** The layout features that the style sheets use, or that browsers turn on by themselves. No line runs downwards. */
const SUBSET = {
  targetFormat: "woff2" as const,
  keepFeatures: ["kern", "liga", "tnum"],
  noHinting: true,
  dropTables: ["vhea", "vmtx", "STAT"],
};

const WHOLE_PAGE = /<(body)\b[^>]*>([^]*?)<\/\1>/g;
/** The style sheets set these in capitals. */
const IN_CAPITALS = /(?<=class="[^"]*\b(?:eyebrow|state)\b[^"]*"[^>]*>)[^<]*/g;
const IN_NUMBERS = "0123456789.,+−×°%i…";

/** The faces in which the front page has only fixed words, and the elements that it sets in them. */
const SPARINGLY_USED = {
  "literata-latin-400-normal": WHOLE_PAGE,
  "literata-latin-400-italic": /<(em|mi)\b[^>]*>([^]*?)<\/\1>/g,
  "fraunces-latin-600-normal": /<(h\d|strong|a(?= class="brand")|span(?= class="numeral"))\b[^>]*>([^]*?)<\/\1>/g,
};

async function partOf(font: Buffer, letters: string): Promise<Buffer> {
  const file = path.join(BUILD, "fonts", createHash("sha256").update(font).update(letters + JSON.stringify(SUBSET)).digest("hex"));
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, await subsetFont(font, letters, SUBSET));
  }
  return fs.readFileSync(file);
}

/** The letters beyond the common ones that a language uses, and that the fonts have. */
function ownLetters({ catalogue }: Edition): string {
  const entries = Object.values(catalogue?.file.translations ?? {}).flatMap((context) => Object.values(context));
  const letters = new Set(entries.flatMap(({ msgstr }) => msgstr[0].match(/[\xa1-\xff‚„]/g) ?? []));
  return [...letters].filter((letter) => !COMMON.includes(letter)).sort().join("");
}

/**
 * Writes one language's styles.css, with two rules for each font; a browser tries the later one first. It also writes
 * front-page.css, with yet smaller parts for the front page. `said` is all that its scripts can say.
 */
export async function writeStyleSheets(styles: string, assets: string, frontPage: string, said: string, edition: Edition): Promise<void> {
  const own = (file: string): string => (edition.catalogue ? file.replace(/\.\w+$/, `.${edition.code}$&`) : file);
  const partRule = async (rule: string, file: string, name: string, letters: string): Promise<string> => {
    const part = own(`${name}-${file}`);
    fs.writeFileSync(path.join(assets, part), await partOf(fs.readFileSync(path.join(assets, file)), letters));
    return limited(rule, rangeOf(letters)).replace(file, part);
  };
  const common = COMMON + ownLetters(edition);
  const capitals = (frontPage.match(IN_CAPITALS) ?? []).join("").toUpperCase();
  let [split, front] = [styles, ""];
  for (const [rule, file] of styles.matchAll(/@font-face\s*\{[^}]*?([\w-]+\.woff2)[^}]*\}/g)) {
    split = split.replace(rule, limited(rule, RARE_RANGE) + (await partRule(rule, file, "common", common)));
    const uses = Object.entries(SPARINGLY_USED).find(([face]) => file.startsWith(face))?.[1];
    const fixed = [...frontPage.matchAll(uses ?? WHOLE_PAGE)].map((found) => found[2].replaceAll(/<[^>]*>/g, "")).join("");
    const text = uses ? fixed : fixed + said + capitals + IN_NUMBERS;
    front += await partRule(rule, file, "front", [...common].filter((sign) => `\u00a0 ${text}`.includes(sign)).join(""));
  }
  fs.writeFileSync(path.join(assets, own("front-page.css")), front);
  fs.writeFileSync(path.join(assets, own("styles.css")), split);
}
