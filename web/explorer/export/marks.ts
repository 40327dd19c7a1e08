/** Paints the axes, the flag and the path of a saved picture, as src/explorer/overlays draws them on the screen. */
import { drawSprite } from "../../lesson/art/sprites.ts";
import type { SpriteName } from "../../lesson/frame.ts";
import { directionOf } from "../../runtime/say.ts";
import type { MarkAxis, MarkLabel, Marks, MarkSpot } from "../messages/export.ts";
import { themeColour } from "../theme.ts";
import type { Size } from "./form.ts";

const LIGHT = "rgb(255 253 248)";
const DARK = "rgb(16 20 40 / 75%)";
/** More steps than these would hide the picture under a tangle, and get only dots. */
const MOST_LINES = 100;
const PIXELS_A_STRIP = 1 << 19;

const along = (from: MarkSpot, way: MarkSpot, far: number): MarkSpot => ({ x: from.x + way.x * far, y: from.y + way.y * far });

/** It paints a strip at a time, since no canvas holds a poster. */
export class MarkPainter {
  private readonly pen: CanvasRenderingContext2D;
  private readonly font = getComputedStyle(document.body).getPropertyValue("--sans");

  /** `scale` is the picture's pixels to a point. */
  constructor(
    private readonly marks: Marks,
    private readonly size: Size,
    private readonly scale: number,
  ) {
    const strip = { width: size.width, height: Math.min(Math.ceil(PIXELS_A_STRIP / size.width), size.height) };
    const pen = Object.assign(document.createElement("canvas"), strip).getContext("2d", { willReadFrequently: true });
    if (!pen) throw new Error("The browser gave no canvas to draw on.");
    this.pen = pen;
  }

  /** Some rows from `top` down, as RGBA. */
  rowsFrom(top: number): Uint8Array {
    const { pen, marks } = this;
    pen.setTransform(1, 0, 0, 1, 0, -top);
    pen.clearRect(0, top, pen.canvas.width, pen.canvas.height);
    marks.axes.forEach((axis, index) => this.axis(axis, index === 0 ? 40 : 0));
    this.path(marks.path);
    const feet = marks.path.at(-1);
    if (marks.flag) this.sprite(marks.isStart ? "bed" : "flag", marks.flag.at, 1);
    if (feet) this.sprite(marks.hasEscaped ? "free" : "sitting", feet, 0.9);
    if (marks.flag?.text) this.flagLabel(marks.flag, feet);
    return new Uint8Array(pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height).data.buffer);
  }

  private edgedLine(from: MarkSpot, to: MarkSpot, opacity = 1): void {
    const line = new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`);
    for (const [strokeStyle, points, globalAlpha] of [[DARK, 3, 0.4] as const, [LIGHT, 1.1, opacity] as const]) {
      Object.assign(this.pen, { strokeStyle, lineWidth: points * this.scale, globalAlpha }).stroke(line);
    }
    this.pen.globalAlpha = 1;
  }

  /** `align` says which spot of the plate lands on `at`, from (0, 0) to (1, 1). It is kept within the picture. */
  private tag({ at, text }: MarkLabel, align: MarkSpot): void {
    const { pen, scale, size } = this;
    Object.assign(pen, { font: `600 ${13 * scale}px ${this.font}`, textAlign: "center", textBaseline: "middle" });
    const [width, height] = [pen.measureText(text).width + 14 * scale, 22 * scale];
    const left = Math.max(Math.min(at.x - width * align.x, size.width - width), 0);
    const top = Math.max(Math.min(at.y - height * align.y, size.height - height), 0);
    pen.beginPath();
    pen.roundRect(left, top, width, height, 8 * scale);
    Object.assign(pen, { fillStyle: DARK }).fill();
    Object.assign(pen, { fillStyle: LIGHT, direction: directionOf(text) }).fillText(text, left + width / 2, top + height / 2 + scale);
  }

  /** Labels within `keepClear` points of the crossing are left out. */
  private axis({ crossing, direction, ticks }: MarkAxis, keepClear: number): void {
    // Labels go below a level axis, and to the right of an upright one.
    const side = direction.x - direction.y > 0 ? 1 : -1;
    const aside = { x: -direction.y * side, y: direction.x * side };
    const [far, reach] = [this.size.width + this.size.height, 4 * this.scale];
    this.edgedLine(along(crossing, direction, -far), along(crossing, direction, far));
    for (const { at, text } of ticks) {
      if (Math.hypot(at.x - crossing.x, at.y - crossing.y) < keepClear * this.scale) continue;
      this.edgedLine(along(at, aside, -reach), along(at, aside, reach));
      this.tag({ at: along(at, aside, 2 * reach), text }, along({ x: 0.5, y: 0.5 }, aside, -0.5));
    }
  }

  private path(spots: readonly MarkSpot[]): void {
    const joined = spots.slice(-MOST_LINES - 1);
    joined.slice(1).forEach((spot, index) => this.edgedLine(joined[index], spot, spots.length > 21 ? 0.5 : 0.9));
    const dots = [[LIGHT, 3.6] as const, [themeColour("bunny"), 2.6] as const];
    for (const { x, y } of spots) {
      for (const [fillStyle, radius] of dots) {
        this.pen.beginPath();
        this.pen.arc(x, y, radius * this.scale, 0, 2 * Math.PI);
        Object.assign(this.pen, { fillStyle }).fill();
      }
    }
  }

  /** Above the flag, or else beside or below it: wherever there is room, and no bunny. */
  private flagLabel({ at, text }: MarkLabel, feet: MarkSpot | undefined): void {
    const { scale } = this;
    const halfWidth = 4 * text.length + 7;
    const above = { x: 0, y: this.marks.isStart ? -55 : -67 };
    const spots = [above, { x: -halfWidth - 12, y: -16 }, { x: 0, y: 25 }].map((way) => along(at, way, scale));
    const coversBunny = ({ x, y }: MarkSpot): boolean =>
      feet !== undefined && Math.abs(feet.x - x) < (halfWidth + 14) * scale && Math.abs(feet.y - 24 * scale - y) < 36 * scale;
    const free = spots.find((spot) => spot.y > 11 * scale && !coversBunny(spot));
    this.tag({ at: free ?? spots[2], text }, { x: 0.5, y: 0.5 });
  }

  private sprite(name: SpriteName, { x, y }: MarkSpot, size: number): void {
    const tint = name === "flag" ? "flag" : "bunny";
    const scale = size * this.scale;
    this.pen.save();
    Object.assign(this.pen, { lineCap: "round", lineJoin: "round" });
    drawSprite(this.pen, { kind: "sprite", name, x, y, scale, mirrored: false, phase: 0, tint, opacity: 1 }, themeColour);
    this.pen.restore();
  }
}
