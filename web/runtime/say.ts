/** The page's words in the reader's language. A translated page loads its `Language` before any other script. */

export type Gaps = Readonly<Record<string, string | number>>;

export interface Language {
  /** As in addresses: `de`. */
  code: string;
  decimalComma: boolean;
  rightToLeft: boolean;
  /** Undefined where the English must do. */
  translate(english: string, gaps: Readonly<Record<string, string>>): string | undefined;
}

declare global {
  var mandelhopLanguage: Language | undefined;
}

/** Undefined for English. */
export const language = (): Language | undefined => globalThis.mandelhopLanguage;

/** For a canvas, which cannot tell it from the letters. */
export const directionOf = (text: string): "ltr" | "rtl" => (/[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text) ? "rtl" : "ltr");

/** For `Intl`. Digits are 0 to 9 in every language, as on the lawn. */
export const locale = (): string => `${language()?.code ?? "en-GB"}-u-nu-latn`;

/** As `as_written_here` in src/base/say.hpp, a space groups the thousands where a comma marks the decimals. */
export function numberText(value: number, options?: Intl.NumberFormatOptions): string {
  const text = value.toLocaleString(locale(), options);
  return language()?.decimalComma ? text.replaceAll(".", "\u00a0") : text;
}

const PLURAL = /\{(\w+), plural, one \{((?:[^{}]|\{\w+\})*)\} other \{((?:[^{}]|\{\w+\})*)\}\}/g;

/**
 * A whole sentence or label, with its gaps filled. The English, which must be written out in the call, is its key in
 * `languages/`. Besides `{name}`, it may hold `{name, plural, one {# step} other {# steps}}`, where `#` is the gap.
 */
export function say(english: string, gaps: Gaps = {}): string {
  const texts: Record<string, string> = {};
  for (const [name, value] of Object.entries(gaps)) texts[name] = typeof value === "number" ? numberText(value) : value;
  const form = (_: string, name: string, one: string, other: string): string =>
    (texts[name] === "1" ? one : other).replaceAll("#", `{${name}}`);
  return (
    language()?.translate(english, texts) ??
    english.replace(PLURAL, form).replace(/\{(\w+)\}/g, (gap, name: string) => texts[name] ?? gap)
  );
}

/** For words that C++ has left in English, and that have no gaps. Anything else comes back as it is. */
export const translated = (text: string): string => language()?.translate(text, {}) ?? text;
