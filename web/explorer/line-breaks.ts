/** Breaks a paragraph into lines: at spaces, and between the letters of scripts that have none. */

const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const OPENING = "\\p{Ps}\\p{Pi}";
const CLOSING = "\\p{Pe}\\p{Pf}、。，．：；！？…";
/** What no break may part: a letter of such a script or a word of another, with its punctuation and the space after. */
const PIECE = new RegExp(`[${OPENING}]*(?:[${UNSPACED}]|[^ ${UNSPACED}]+?(?=[ ${UNSPACED}]|[“（]|$))[${CLOSING}]* *| +`, "gu");
const LONE_LETTER = new RegExp(`^[${UNSPACED}][${CLOSING}]*$`, "u");

/** Such a letter should not have the last line to itself. */
function piecesOf(paragraph: string, fits: (line: string) => boolean): string[] {
  const pieces: string[] = paragraph.match(PIECE) ?? [];
  const ending = pieces.slice(-2).join("");
  return LONE_LETTER.test(pieces.at(-1) ?? "") && fits(ending) ? [...pieces.slice(0, -2), ending] : pieces;
}

export function linesOf(text: string, fits: (line: string) => boolean): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const piece of piecesOf(paragraph, fits)) {
      const last = lines[lines.length - 1];
      if (last === "" || fits((last + piece).trimEnd())) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
    return lines.map((line) => line.trimEnd());
  });
}
