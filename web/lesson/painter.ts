/** Paints a frame's shapes on a 2D canvas, in a browser or at build time. It knows no mathematics. */
import { directionOf } from "../runtime/say.ts";
import { drawSprite } from "./art/sprites.ts";
import type { Box, Colour, DiscsShape, Frame, ImageShape, LabelShape, Panel, PathShape, Shape, Style } from "./frame.ts";

type Pen = CanvasRenderingContext2D;

export interface Materials {
  palette: (colour: Colour) => string;
  picture: (image: ImageShape) => CanvasImageSource;
  /** How much larger than usual the reader has asked text to be. */
  textScale: number;
  /** Of a panel with a backdrop. */
  cornerRadius: number;
}

function* pairs(numbers: readonly number[]): Generator<[number, number]> {
  for (let i = 0; i + 1 < numbers.length; i += 2) yield [numbers[i], numbers[i + 1]];
}

/** The oldest browsers that we serve have no `roundRect`. */
function traceRounded(pen: Pen, [x, y, width, height]: Box, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arcTo(x + width, y, x + width, y + height, radius);
  pen.arcTo(x + width, y + height, x, y + height, radius);
  pen.arcTo(x, y + height, x, y, radius);
  pen.arcTo(x, y, x + width, y, radius);
}

function finish(pen: Pen, style: Style, { palette }: Materials): void {
  if (style.fill) {
    pen.fillStyle = palette(style.fill);
    pen.fill();
  }
  if (style.stroke) {
    pen.strokeStyle = palette(style.stroke);
    pen.lineWidth = style.width;
    pen.setLineDash(style.dashed ? [2 + style.width * 1.5, 3 + style.width * 2] : []);
    pen.stroke();
  }
}

function paintArrowhead(pen: Pen, points: readonly [number, number][], width: number): void {
  const [tipX, tipY] = points[points.length - 1] ?? [0, 0];
  const length = 6 + 2 * width;
  const tail = [...points].reverse().find(([x, y]) => Math.hypot(tipX - x, tipY - y) >= length);
  if (!tail) return;
  pen.translate(tipX, tipY);
  pen.rotate(Math.atan2(tipY - tail[1], tipX - tail[0]));
  pen.setLineDash([]);
  pen.beginPath();
  pen.moveTo(-length, -length / 2);
  pen.lineTo(0, 0);
  pen.lineTo(-length, length / 2);
  pen.stroke();
}

function paintPath(pen: Pen, path: PathShape, materials: Materials): void {
  const points = [...pairs(path.points)];
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  if (path.closed) pen.closePath();
  finish(pen, path, materials);
  if (path.arrow) paintArrowhead(pen, points, path.width);
}

function paintDiscs(pen: Pen, discs: DiscsShape, materials: Materials): void {
  pen.beginPath();
  for (const [x, y] of pairs(discs.points)) {
    pen.moveTo(x + discs.radius, y);
    pen.arc(x, y, discs.radius, 0, 2 * Math.PI);
  }
  finish(pen, discs, materials);
}

const marginOf = ({ plate }: LabelShape): number => (plate ? 10 : 4);

/** A label whose place is in the panel moves along sooner than be cut off. */
function leftOf(label: LabelShape, width: number, [first, , across]: Box): number {
  const left = label.x - width * { left: 0, center: 0.5, right: 1 }[label.align];
  const inside = label.x >= first && label.x <= first + across;
  return inside ? Math.min(Math.max(left, first + marginOf(label)), first + across - marginOf(label) - width) : left;
}

/** A plate does the same at the top and bottom. */
function middleOf({ y, plate }: LabelShape, size: number, [, top, , down]: Box): number {
  return plate && y >= top && y <= top + down ? Math.min(Math.max(y, top + size), top + down - size) : y;
}

/** Sets the font, smaller if a long translation would be wider than the room. */
function letter(pen: Pen, text: string, wanted: number, room: number): { size: number; width: number } {
  const widthAt = (size: number): number => {
    pen.font = `600 ${size.toFixed(1)}px Nunito, system-ui, sans-serif`;
    return pen.measureText(text).width;
  };
  const width = widthAt(wanted);
  if (width <= room) return { size: wanted, width };
  const size = wanted * Math.max(room / width, 0.6);
  return { size, width: widthAt(size) };
}

function paintLabel(pen: Pen, label: LabelShape, panel: Panel, { palette, textScale }: Materials): void {
  pen.textAlign = "left";
  pen.direction = directionOf(label.text);
  pen.textBaseline = "middle";
  const { size, width } = letter(pen, label.text, label.size * textScale, panel.box[2] - 2 * marginOf(label));
  const left = leftOf(label, width, panel.box);
  const y = middleOf(label, size, panel.box);
  if (label.plate) {
    pen.beginPath();
    traceRounded(pen, [left - 8, y - size * 0.85, width + 16, size * 1.6], size * 0.8);
    pen.fillStyle = palette("paper");
    pen.fill();
  } else {
    pen.strokeStyle = palette(panel.backdrop || "paper");
    pen.lineWidth = 3.5;
    pen.strokeText(label.text, left, y);
  }
  pen.fillStyle = palette(label.fill);
  pen.fillText(label.text, left, y);
}

function paintTyped(pen: Pen, { x, y, text, size, fill, pitch }: LabelShape, { palette }: Materials): void {
  pen.font = `${size}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace, Nunito`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.fillStyle = palette(fill);
  [...text].forEach((letter, index) => letter === " " || pen.fillText(letter, x + (index + 0.5) * pitch, y));
}

function paintImage(pen: Pen, image: ImageShape, materials: Materials): void {
  pen.beginPath();
  pen.rect(...image.clip);
  pen.clip();
  pen.imageSmoothingEnabled = image.smooth;
  const [x, y, width, height] = image.box;
  if (image.upsideDown) pen.transform(1, 0, 0, -1, 0, 2 * y + height);
  pen.drawImage(materials.picture(image), x, y, width, height);
}

function paintShape(pen: Pen, shape: Shape, panel: Panel, materials: Materials): void {
  if (shape.kind !== "label") pen.globalAlpha = shape.opacity;
  if (shape.kind === "path") paintPath(pen, shape, materials);
  else if (shape.kind === "discs") paintDiscs(pen, shape, materials);
  else if (shape.kind === "label" && shape.pitch > 0) paintTyped(pen, shape, materials);
  else if (shape.kind === "label") paintLabel(pen, shape, panel, materials);
  else if (shape.kind === "image") paintImage(pen, shape, materials);
  else drawSprite(pen, shape, materials.palette);
}

/** The pen must already be scaled to CSS pixels. */
export function paint(pen: Pen, frame: Frame, materials: Materials): void {
  pen.lineCap = "round";
  pen.lineJoin = "round";
  for (const panel of frame.panels) {
    const { box, backdrop, shapes } = panel;
    pen.save();
    pen.beginPath();
    traceRounded(pen, box, backdrop ? materials.cornerRadius : 0);
    pen.clip();
    if (backdrop) {
      pen.fillStyle = materials.palette(backdrop);
      pen.fillRect(...box);
    }
    for (const shape of shapes) {
      pen.save();
      paintShape(pen, shape, panel, materials);
      pen.restore();
    }
    pen.restore();
  }
}
