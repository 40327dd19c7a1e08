import { withNamesTied } from "../../web/lesson/marks.ts";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** A mistake in a lesson, with its place. */
export class LessonError extends Error {
  constructor(file: string, line: number, cause: string) {
    super(`${file}:${line}: ${cause}`);
  }
}

/** Keeps a sum such as 2 × 2, and a name such as step 2, on one line. */
export const tied = (text: string): string => withNamesTied(text).replace(/ [+−×] /g, (sign) => sign.replaceAll(" ", "\u00a0"));
