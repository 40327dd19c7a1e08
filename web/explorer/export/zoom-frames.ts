/** The frames of a zoom video, drawn by scaling the key frames of src/explorer/export/zoom_keys.hpp. */
import type { Size } from "./line.ts";

export const FRAMES_A_SECOND = 30;
/** Still pictures at either end. */
const OPENING_SECONDS = 0.5;
const CLOSING_SECONDS = 1.5;
/** The zoom gathers and loses speed over this long. */
const EASE_SECONDS = 1;

export interface ZoomPath {
  legs: number;
  /** How many times as deep a leg ends as it begins. */
  ratio: number;
  /** The point that stays put, in shares of the width and height. */
  x: number;
  y: number;
}

/** One leg's pictures: its first key frame, the same in the colours of its last, and its last. */
export interface Leg {
  from: CanvasImageSource;
  recoloured: CanvasImageSource;
  to: CanvasImageSource;
}

/** When each part of the zoom is shown. */
export class Timetable {
  readonly frames: number;
  private readonly cruise: number;
  private readonly ease: number;

  constructor(
    private readonly legs: number,
    legsASecond: number,
  ) {
    this.cruise = legs / legsASecond;
    this.ease = Math.min(EASE_SECONDS, this.cruise);
    this.frames = Math.ceil((OPENING_SECONDS + this.cruise + this.ease + CLOSING_SECONDS) * FRAMES_A_SECOND);
  }

  get seconds(): number {
    return this.frames / FRAMES_A_SECOND;
  }

  /** From 0 to the number of legs. The speed is one ramp up less the same ramp begun `cruise` seconds later. */
  depthAt(frame: number): number {
    const travelled = (time: number): number =>
      time < this.ease ? Math.max(time, 0) ** 2 / (2 * this.ease) : time - this.ease / 2;
    const time = frame / FRAMES_A_SECOND - OPENING_SECONDS;
    return Math.min((this.legs * (travelled(time) - travelled(time - this.cruise))) / this.cruise, this.legs);
  }
}

export function penFor({ width, height }: Size): CanvasRenderingContext2D {
  const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", { alpha: false });
  if (!pen) throw new Error(`No canvas of ${width}×${height} could be made.`);
  return pen;
}

/** Draws the frame `share` of the way along a leg. */
export function drawFrame(
  pen: CanvasRenderingContext2D,
  path: ZoomPath,
  leg: Leg,
  share: number,
  flipped: boolean,
): void {
  const { width, height } = pen.canvas;
  pen.setTransform(width, 0, 0, flipped ? -height : height, 0, flipped ? height : 0);
  pen.imageSmoothingQuality = "high";
  const layer = (picture: CanvasImageSource, scale: number, opacity: number): void => {
    pen.globalAlpha = opacity;
    if (opacity > 0) pen.drawImage(picture, path.x * (1 - scale), path.y * (1 - scale), scale, scale);
  };
  const scale = path.ratio ** share;
  layer(leg.recoloured, scale, 1);
  // The sharper picture comes in late, when it fills most of the frame.
  layer(leg.to, scale / path.ratio, Math.max(2 * share - 1, 0) ** 2);
  // The old colours go over both alike, or the sharper picture's edge would show.
  layer(leg.from, scale, 1 - share);
}
