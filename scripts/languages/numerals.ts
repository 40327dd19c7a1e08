/** Numbers that stand in a page's text, in the customs of its language. */

const PLAIN = String.raw`[0-9A-Za-z²³¹⁰-⁹⁻]+(?:[.,]\d+[a-z²³¹⁰-⁹⁻]*)*(?:[°%]|(?<=\d)…)?`;
const TERM = String.raw`(?:√?${PLAIN}|\(${PLAIN} [+−×] ${PLAIN}\))`;
/** What is to be typed has a hyphen for its minus. */
const MINUS = String.raw`(?:−|(?<![\p{L}\d])-(?=\d))`;
const FILE_ENDING = String.raw`(?<=^|[ (])\.[a-z][a-z\d.]*[a-z]`;
const SUM = new RegExp(String.raw`${FILE_ENDING}|(?:${MINUS} ?|\+ ?)?${TERM}(?: ?[+−×÷=/^–] ?${MINUS}?${TERM})*`, "gu");

/** In text that runs from the right, −1 + 0.5i would otherwise be shown as 0.5i + 1−, and .kfr as kfr. */
export const withSumsIsolated = (text: string): string =>
  text.replace(SUM, (sum) => (/^[-.]|[+−×÷=/^°%…√]/.test(sum) ? `\u2066${sum}\u2069` : sum));

export const withDecimalCommas = (text: string): string =>
  text.replace(/(?<=\d),(?=\d)/g, "\u00a0").replace(/(?<=\d)\.(?=\d)/g, ",");

export const texWithDecimalCommas = (tex: string): string =>
  tex.replace(/(?<=\d)\{,\}(?=\d)/g, "\\,").replace(/(?<=\d)\.(?=\d)/g, "{,}");
