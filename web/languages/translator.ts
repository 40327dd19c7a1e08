/** Fills translated messages. The site's build bundles this with one language's `Words`. */
import type { Language } from "../runtime/say.ts";

/** Text, a gap, or a gap whose count picks one of several forms. */
export type Part = string | [gap: string] | [gap: string, forms: Record<string, Part[]>];
export type Message = string | Part[];

export interface Words extends Omit<Language, "translate"> {
  messages: [key: string, translation: Message][];
}

/** Stands for the English, which would double what a reader loads: its FNV-1a hash, and its length. */
export function messageKey(english: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < english.length; at++) hash = Math.imul(hash ^ english.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36) + (english.length % 36).toString(36);
}

const TERM = String.raw`(?:[\u2066\u2068][^\u2069\p{sc=Arabic}\p{sc=Hebrew}]*\u2069|\b(?:[a-z]|\d+(?:\.\d+)?)\b)²?`;
/** It matches a lone term too, so that it never looks inside one. */
const SUM = new RegExp(`${TERM}((?: [=×+−] ${TERM})+|[%×°])?`, "gu");

/** Each gap is isolated, so from the right z = {z} would be shown as {z} = z. */
const withSumsInOrder = (text: string): string => text.replace(SUM, (sum, rest) => (rest ? `\u2066${sum}\u2069` : sum));

/** A gap that is itself a filled message may have no letter outside its own gaps to take a direction from. */
const NESTED_FROM_RIGHT = /^\u2068.*[\p{scx=Arabic}\p{scx=Hebrew}]/u;

export function translator({ messages, ...customs }: Words): Language {
  const translations = new Map(messages);
  const plurals = new Intl.PluralRules(customs.code);
  const countIn = (text: string): number =>
    Number(customs.decimalComma ? text.replace(/\s/g, "").replace(",", ".") : text.replaceAll(",", ""));
  // Isolated, so that a point such as −1 + 0.5i keeps its order in a sentence that runs from the right.
  const shown = (gap: string): string => (customs.rightToLeft ? `${NESTED_FROM_RIGHT.test(gap) ? "\u2067" : "\u2068"}${gap}\u2069` : gap);

  const filled = (part: Part, gaps: Readonly<Record<string, string>>): string => {
    if (typeof part === "string") return part;
    const [name, forms] = part;
    const gap = gaps[name] ?? "";
    if (!forms) return shown(gap);
    const form = forms[`=${countIn(gap)}`] ?? forms[plurals.select(countIn(gap))] ?? forms.other;
    return form.map((inner) => filled(inner, gaps)).join("");
  };
  return {
    ...customs,
    translate(english, gaps) {
      const message = translations.get(messageKey(english));
      if (!Array.isArray(message)) return message;
      const text = message.map((part) => filled(part, gaps)).join("");
      return customs.rightToLeft ? withSumsInOrder(text) : text;
    },
  };
}
