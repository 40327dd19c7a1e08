/** Translates, shapes and paints each label and paragraph that the module draws. See src/explorer/ui/lettering.hpp. */
import { directionOf, language, translated } from "../runtime/say.ts";
import { linesOf } from "./line-breaks.ts";
import type { Face, SetText, TextOrder } from "./messages/screen.ts";

/** In points. */
const FACES: Record<Face, { family: string; size: number; weight: number; line: number }> = {
  body: { family: "--sans", size: 15, weight: 600, line: 21 },
  strong: { family: "--sans", size: 15, weight: 800, line: 21 },
  small: { family: "--sans", size: 13, weight: 600, line: 18 },
  title: { family: "--display", size: 19, weight: 600, line: 26 },
};
/** For accents and tails that reach beyond a line. */
const MARGIN = 2;
/** A label that is still too wide at this share of its size is squeezed. */
const LEAST_SIZE = 0.78;
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

const families: Record<string, string | undefined> = {};

const fontOf = (face: Face, scale: number): string => {
  const { family, weight, size } = FACES[face];
  return `${weight} ${size * scale}px ${(families[family] ??= getComputedStyle(document.body).getPropertyValue(family))}`;
};

/** Resolves when the lesson's font is ready, or has failed and left a stand-in. */
export async function fontsLoaded(): Promise<void> {
  await Promise.allSettled((Object.keys(FACES) as Face[]).map((face) => document.fonts.load(fontOf(face, 1))));
}

/** Fonts have only some raised digits, so all are made from the plain ones. A line from the right must stay whole. */
function piecesOf(line: string): { text: string; raised: boolean }[] {
  if (directionOf(line) === "rtl") return [{ text: line, raised: false }];
  return line.split(new RegExp(`([${RAISED}]+)`)).map((text, index) => {
    const raised = index % 2 === 1;
    return { text: raised ? text.replace(/./g, (digit) => "0123456789−"[RAISED.indexOf(digit)]) : text, raised };
  });
}

export class Typesetter {
  private readonly pen: CanvasRenderingContext2D;

  constructor() {
    const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!pen) throw new Error("The browser gave no canvas to draw on.");
    this.pen = pen;
  }

  set({ face, text: english, scale, width: room, wraps }: TextOrder): SetText {
    const { pen } = this;
    const text = translated(english);
    const fits = (line: string): boolean => this.widthOf(line, face, scale) <= room;
    const lines = wraps && room > 0 ? linesOf(text, fits) : text.split("\n");
    const widest = Math.max(...lines.map((line) => this.widthOf(line, face, scale)));
    const excess = room > 0 ? Math.min(room / widest, 1) : 1;
    const letterScale = scale * Math.max(excess, LEAST_SIZE);

    const [lineHeight, margin] = [Math.round(FACES[face].line * scale), Math.ceil(MARGIN * scale)];
    const [width, height] = [Math.ceil(widest * excess - 1e-6), lines.length * lineHeight];
    const [across, down] = [width + 2 * margin, height + 2 * margin];
    if (across > pen.canvas.width || down > pen.canvas.height) {
      Object.assign(pen.canvas, { width: Math.max(across, pen.canvas.width), height: Math.max(down, pen.canvas.height) });
    }
    pen.resetTransform();
    pen.clearRect(0, 0, across, down);
    Object.assign(pen, { fillStyle: "#fff", textAlign: "left", direction: directionOf(text) });
    const squeeze = Math.min(excess / LEAST_SIZE, 1);
    for (const [index, line] of lines.entries()) {
      const indent = language()?.rightToLeft ? width - squeeze * this.widthOf(line, face, letterScale) : 0;
      pen.setTransform(squeeze, 0, 0, 1, margin + Math.round(indent), margin + index * lineHeight);
      this.paint(line, face, letterScale, lineHeight);
    }
    return { width, height, margin, pixels: new Uint8Array(pen.getImageData(0, 0, across, down).data.buffer) };
  }

  private paint(line: string, face: Face, scale: number, lineHeight: number): void {
    let left = 0;
    for (const piece of piecesOf(line)) {
      const width = this.measure(piece, face, scale);
      const baseline = lineHeight / 2 + FACES[face].size * scale * (piece.raised ? -0.02 : 0.34);
      this.pen.fillText(piece.text, left, Math.round(baseline));
      left += width;
    }
  }

  private widthOf(line: string, face: Face, scale: number): number {
    return piecesOf(line).reduce((sum, piece) => sum + this.measure(piece, face, scale), 0);
  }

  /** It leaves the pen with the piece's font. */
  private measure({ text, raised }: { text: string; raised: boolean }, face: Face, scale: number): number {
    this.pen.font = fontOf(face, raised ? 0.72 * scale : scale);
    return this.pen.measureText(text).width;
  }
}
