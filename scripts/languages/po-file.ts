/** Reads a gettext file strictly: a slip in one would otherwise lose or garble translations without a word. */
import { isUtf8 } from "node:buffer";
import { type GetTextTranslations, po } from "gettext-parser";

/** Notepad's “Unicode” starts with a mark, and an older editor's own character set is named in the header. */
function decoded(bytes: Buffer): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  if (marked) return new TextDecoder(marked).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  const named = /charset=([\w-]+)/i.exec(bytes.toString("latin1"))?.[1];
  try {
    return new TextDecoder(named, { fatal: true }).decode(bytes);
  } catch {
    const line = bytes.toString().split("\ufffd")[0].split("\n").length;
    throw new Error(`line ${line} is not UTF-8. Save the file as UTF-8, or copy it again if it is cut short`);
  }
}

const WHOLE_LINE = /^\s*(#.*|(msg(ctxt|id|id_plural|str(\[\d+\])?)\s*)?("(?:[^"\\]|\\.)*"\s*)+)?$/su;

/** Throws with the cause, and with its line or its entry. */
export function readPo(contents: Buffer | string): GetTextTranslations {
  const lines = (typeof contents === "string" ? contents : decoded(contents)).replace(/^\ufeff/, "").split(/\r*\n|\r/);
  const broken = lines.findIndex((line) => !WHOLE_LINE.test(line) || line.includes("\0"));
  if (broken >= 0) {
    const advice = String.raw`Its text must stand between two straight quotation marks, and one inside it is written \"`;
    throw new Error(`line ${broken + 1} is cut short or mistyped: ${lines[broken].slice(0, 60)}\n${advice}`);
  }
  try {
    const file = po.parse(lines.join("\n"), { validation: true });
    return { ...file, headers: { ...file.headers } };
  } catch (error) {
    const plainly = (error as Error).message
      .replace(/^Duplicate msgid.*? "(.*)" in ".*/s, "the entry “$1” is there twice")
      .replace(/^Translation string range.*? "(.*)" in ".*/s, "the entry “$1” must have one msgstr");
    throw new Error(plainly);
  }
}
