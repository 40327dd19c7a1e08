/** The bunny and the flag each keep one colour wherever they are named, and a point stays on one line. */
import { language, say } from "../runtime/say.ts";

export interface Run {
  text: string;
  /** Its class in the style sheets. */
  mark: "bunny" | "flag" | "number" | "raised" | undefined;
}

/** In the order of the pattern's groups. The finish flag is matched only so that it is not taken for the flag. */
const MARKS = [undefined, "bunny", "flag", "number", "raised"] as const;
/** Other languages add to a word at either end, and letters that join must not come apart. Chinese has no spaces. */
const REST_OF_WORD = String.raw`(?:(?!\p{sc=Han})[\p{L}\p{M}])*`;
const NUMBERS = String.raw`(−?\b\d[\d.,]{0,6} [+−] [\d.,]{0,7}i\b)|([⁻⁰¹²³⁴-⁹]{2,})`;

/** From a translator's list to a pattern. */
const anyOf = (list: string): string =>
  list.split(/\s*[,，،、]\s*/).map((part) => part.replace(/[^\p{L}\p{M} ]/gu, "")).filter(Boolean).join("|");

function wordsWith(list: string): string {
  const [before, after] = language() ? [REST_OF_WORD, REST_OF_WORD] : ["\\b", "s?(?:['’]s)?\\b"];
  return `(${before}(?:${anyOf(list)})${after})`;
}

/** The build speaks each language in turn. */
function oncePerLanguage(make: () => RegExp): () => RegExp {
  const patterns = new Map<string | undefined, RegExp>();
  return () => {
    const pattern = patterns.get(language()?.code) ?? make();
    patterns.set(language()?.code, pattern);
    return pattern;
  };
}

const marksPattern = oncePerLanguage(() => {
  const lists = [
    // Translators: never shown. Words that hold one of these are not coloured as the flag.
    say("finish flag, Finish flag"),
    // Translators: never shown. A word that holds one of these gets the bunny's colour. Capitals matter.
    say("bunny, Bunny, bunnies, Bunnies"),
    // Translators: never shown. A word that holds one of these gets the flag's colour. Capitals matter.
    say("flag, Flag"),
  ];
  return new RegExp([...lists.map(wordsWith), NUMBERS].join("|"), "gu");
});

const tiesPattern = oncePerLanguage(() => {
  // Translators: never shown. A line does not break between a word that ends in one of these and the number after it.
  const names = anyOf(say("step, period, distance, power, chapter"));
  return new RegExp(String.raw` [+−×] |\b[cz] = |(?:${names}) (?=\p{Cf}?\d)|\d (?=\p{sc=Han})`, "giu");
});

/** Keeps on one line a sum such as 2 × 2, a name such as step 2, and a number with the Chinese word that it counts. */
export const tied = (text: string): string => text.replace(tiesPattern(), (part) => part.replaceAll(" ", "\u00a0"));

export function markRuns(text: string): Run[] {
  const runs: Run[] = [];
  let end = 0;
  for (const { 0: found, index, ...groups } of text.matchAll(marksPattern())) {
    runs.push({ text: text.slice(end, index), mark: undefined }, { text: found, mark: MARKS.find((_, n) => groups[n + 1]) });
    end = index + found.length;
  }
  return [...runs, { text: text.slice(end), mark: undefined }];
}
