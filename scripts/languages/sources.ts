/** Finds all of the English that a reader can meet. */
import fs from "node:fs";
import path from "node:path";
import { filesIn, ROOT } from "../assemble/folders.ts";
import { lessonMarkdown } from "../site/syntax.ts";
import { hasWords, type Passage, passageOf, rewritePassages } from "./passages.ts";

/** Only a passage has kept parts. */
export interface Source extends Passage {
  /** A lesson's passage, and not a program's message. */
  isProse: boolean;
  files: string[];
  /** For the translator. */
  notes: string[];
}

type Found = [english: string, notes?: string[], kept?: string[]];

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
/** C++ joins strings that stand side by side, and TypeScript those with a plus between them. */
const JOINED = String.raw`${STRING}(?:\s*(?:\+\s*)?${STRING})*`;
const SAID = new RegExp(String.raw`(?:// Translators: (.*)\n.*)?\bsay\(\s*(${JOINED})`, "g");
/** The name under which a scene keeps something, a piece of text to test for, and the browser's names for a shortcut's keys. */
const UNSEEN = String.raw`\b(?:keep<.*?>|remember|(?:starts|ends)_with)\(${STRING}|(?=")(?<=Shortcut\{${STRING}, ${STRING},\s*)${JOINED}`;
const CPP_TOKEN = new RegExp(String.raw`^#.*|//.*|${UNSEEN}|'(?:[^'\\\n]|\\.)'|(${STRING}(?:\s*${STRING})*)`, "gm");
/** A format for printf, or the browser's names for keys. */
const FOR_MACHINES = /%[.\d*]*[a-z]|Arrow[LRUD]|\w\+\w/;
const IN_HTML = /(?<=>\s*)[^<>\s](?:[^<>]*[^<>\s])?(?=\s*<)|(?<=(?:aria-label|"description" content)=")[^"]+/g;

const textOf = (literals: string): string =>
  [...literals.matchAll(new RegExp(STRING, "g"))].map(([one]) => JSON.parse(one.replace(/\\(?![nu"\\])/g, "\\\\")) as string).join("");

const said = (code: string): Found[] =>
  [...code.matchAll(SAID)].map(([, note, literals]) => [textOf(literals), note ? [note] : []]);

/** In a figure or a panel, a plain string needs no `say` if it holds a word, and a space or a capital first letter. */
function shown(code: string): Found[] {
  const strings = [...code.matchAll(CPP_TOKEN)].flatMap(([, literals]) => (literals ? textOf(literals) : []));
  const isWords = (text: string): boolean => /^[A-Z]|\S \S/.test(text) && /[a-z]{2}|^[A-Z][a-z]$|^OK$/.test(text) && text === text.trim();
  return strings.filter((text) => isWords(text) && !FOR_MACHINES.test(text)).map((text) => [text]);
}

/** Gives `rewrite` each piece of text in a page that is written by hand. */
export const rewriteHtml = (html: string, rewrite: (english: string) => string): string =>
  html.replace(IN_HTML, (text) => rewrite(text.replace(/\s+/g, " ")));

function inHtml(html: string): Found[] {
  const found: Found[] = [];
  rewriteHtml(html, (english) => (found.push([english]), english));
  return found;
}

function inLesson(source: string): Found[] {
  const found: Found[] = [];
  rewritePassages(lessonMarkdown().parse(source, {}), (text) => {
    const passage = passageOf(text);
    if (hasWords(passage)) found.push([passage.english, passage.kept.map((part, index) => `${index + 1}: ${part}`), passage.kept]);
    return text;
  });
  return found;
}

const inGallery = (table: string): Found[] =>
  table.split("\n").flatMap((row) => row.split("\t").slice(1, 3).filter(Boolean)).map((words) => [words]);

/** The first that matches a file reads it. */
const READERS: [RegExp, (text: string) => Found[]][] = [
  [/^lessons\/.*\.md$/, inLesson],
  [/^src\/(figures\/program\/(listing|desk)\.|explorer\/messages\/)/, said],
  [/^src\/((figures|explorer)\/.*pp|math\/typed\/examples\.hpp|render\/colour\/palette\.cpp)$/, (code) => [...said(code), ...shown(code)]],
  [/^src\/location\/gallery\.tsv$/, inGallery],
  [/\.html$/, inHtml],
  [/\.(ts|cpp|hpp)$/, said],
];

export const keyOf = ({ english, isProse }: Pick<Source, "english" | "isProse">): string => `${isProse}:${english}`;

/** In the order of the files, lessons first. */
export function readSources(): Source[] {
  const sources = new Map<string, Source>();
  for (const folder of ["lessons", "src", "web", "scripts"]) {
    for (const file of filesIn(path.join(ROOT, folder)).map((name) => `${folder}/${name}`)) {
      const read = READERS.find(([pattern]) => pattern.test(file))?.[1];
      for (const [english, notes = [], kept = []] of read?.(fs.readFileSync(path.join(ROOT, file), "utf8")) ?? []) {
        const first = { english, kept, isProse: folder === "lessons", files: [], notes };
        const source = sources.get(keyOf(first)) ?? first;
        sources.set(keyOf(first), { ...source, files: [...new Set([...source.files, file])] });
      }
    }
  }
  return [...sources.values()];
}
