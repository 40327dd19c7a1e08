/** Still pictures of the figures, by the page's own painter, for print and for where the figures cannot run. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Canvas, createCanvas, GlobalFonts, ImageData } from "@napi-rs/canvas";
import { drawBunny } from "../../web/lesson/art/bunny.ts";
import type { Engine, LessonModule } from "../../web/lesson/engine.ts";
import type { Frame, ImageShape, Shape } from "../../web/lesson/frame.ts";
import { paint } from "../../web/lesson/painter.ts";
import { language } from "../../web/runtime/say.ts";
import { BUILD, ROOT } from "../assemble/folders.ts";
import { PREVIEW } from "../assemble/link-preview.ts";
import { withDecimalCommas } from "../languages/numerals.ts";
import { describeFigures, FIGURE_WIDTH, type Figures, type KnownFigure, MODULE, openFigure } from "./figures.ts";

const PIXEL_RATIO = 1.5;
const TOKENS = path.join(ROOT, "web/styles/tokens.css");
const CACHE = path.join(BUILD, "posters");

/** The light theme, which comes first in the file. */
function lightColour(name: string): string {
  if (name === "" || name.startsWith("#")) return name;
  return new RegExp(`--${name}: (#\\w+)`).exec(fs.readFileSync(TOKENS, "utf8"))?.[1] ?? "#000";
}

const penOf = (canvas: Canvas): CanvasRenderingContext2D =>
  canvas.getContext("2d") as unknown as CanvasRenderingContext2D;

function finalFrame(engine: Engine, id: string): Frame {
  const deadline = Date.now() + 10 * 60_000;
  for (;;) {
    // Time passes slowly here, so that little of it is spent on colouring previews.
    const frame = engine.advance(0.005);
    if (!frame.busy) return frame;
    if (Date.now() > deadline) throw new Error(`The figure “${id}” never comes to rest with its poster's settings.`);
  }
}

function paintFrame(pen: CanvasRenderingContext2D, engine: Engine, frame: Frame, cornerRadius: number): void {
  const picture = (image: ImageShape): CanvasImageSource => {
    const copy = createCanvas(image.columns, image.rows);
    copy
      .getContext("2d")
      .putImageData(new ImageData(Uint8ClampedArray.from(engine.pixels(image)), image.columns), 0, 0);
    return copy as unknown as CanvasImageSource;
  };
  paint(pen, frame, { palette: lightColour, picture, textScale: 1, cornerRadius });
}

function posterOf(engine: Engine, frame: Frame): Buffer {
  const canvas = createCanvas(FIGURE_WIDTH * PIXEL_RATIO, Math.max(1, Math.round(frame.height * PIXEL_RATIO)));
  const pen = penOf(canvas);
  pen.fillStyle = lightColour("paper");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(PIXEL_RATIO, PIXEL_RATIO);
  paintFrame(pen, engine, frame, 14);
  return canvas.toBuffer("image/webp", 82);
}

/** For every other language, since the build has no fonts for their scripts. A program's text stays. */
function wordless(frame: Frame): Frame {
  const isWords = (shape: Shape): boolean => shape.kind === "label" && shape.pitch === 0 && /[a-z]{2}/i.test(shape.text);
  return { ...frame, panels: frame.panels.map((panel) => ({ ...panel, shapes: panel.shapes.filter((shape) => !isWords(shape)) })) };
}

/** Writes `NAME.webp`, `NAME.wordless.webp`, and the values that they show as `NAME.json`. */
function drawPoster(module: LessonModule, id: string, settings: string, name: string): void {
  const engine = openFigure(module, id, PIXEL_RATIO);
  engine.send({ kind: "apply", text: settings });
  const frame = finalFrame(engine, id);
  fs.writeFileSync(`${name}.json`, JSON.stringify(frame.values));
  fs.writeFileSync(`${name}.wordless.webp`, posterOf(engine, wordless(frame)));
  fs.writeFileSync(`${name}.webp`, posterOf(engine, frame));
  engine.close();
}

/** What a chat program shows beside a link: the set, the bunny and the name. */
function drawPreview(module: LessonModule): Buffer {
  const { width, height } = PREVIEW;
  const canvas = createCanvas(width, height);
  const pen = penOf(canvas);
  const engine = openFigure(module, "teaser");
  engine.resize({ width, maxHeight: height, pixelRatio: 1, reducedMotion: true, onStage: true });
  engine.send({ kind: "apply", text: "re=-1.2&zoom=1.5" });
  paintFrame(pen, engine, finalFrame(engine, "teaser"), 0);
  engine.close();
  Object.assign(pen, { font: "600 72px Fraunces", fillStyle: lightColour("paper"), textAlign: "center" });
  pen.fillText("Mandelhop", 245, 130);
  pen.translate(165, 570);
  pen.scale(2, 2);
  drawBunny(pen, "sitting", 0, lightColour("bunny"));
  return canvas.toBuffer("image/jpeg", 85);
}

function cacheFolder(): string {
  const sources = ["painter.ts", "art/bunny.ts", "art/poses.ts", "art/sprites.ts"].map((file) =>
    path.join(ROOT, "web/lesson", file),
  );
  const hash = createHash("sha256");
  for (const file of [`${MODULE}.wasm`, TOKENS, path.join(ROOT, "scripts/site/posters.ts"), ...sources]) hash.update(fs.readFileSync(file));
  const folder = path.join(CACHE, hash.digest("hex").slice(0, 16));
  if (!fs.existsSync(folder)) fs.rmSync(CACHE, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** For each figure, the values that are known only once its picture is made. They are in English notation. */
type PosterValues = Map<string, [name: string, value: string][]>;

export function writePosters(assets: string, module: LessonModule): PosterValues {
  for (const family of ["Nunito", "Fraunces"]) {
    const name = family.toLowerCase();
    GlobalFonts.registerFromPath(path.join(ROOT, `node_modules/@fontsource/${name}/files/${name}-latin-600-normal.woff2`), family);
  }
  const cache = cacheFolder();
  const preview = path.join(cache, PREVIEW.file);
  if (!fs.existsSync(preview)) fs.writeFileSync(preview, drawPreview(module));
  fs.copyFileSync(preview, path.join(assets, PREVIEW.file));
  const late: PosterValues = new Map();
  for (const figure of describeFigures(module).values()) {
    // The explorer opens on the same picture as the teaser.
    const drawn = figure.id === "explorer" ? "teaser" : figure.id;
    const name = path.join(cache, drawn);
    if (!fs.existsSync(`${name}.webp`)) drawPoster(module, drawn, figure.poster, name);
    for (const end of [".webp", ".wordless.webp"]) fs.copyFileSync(name + end, path.join(assets, `poster-${figure.id}${end}`));
    const values = JSON.parse(fs.readFileSync(`${name}.json`, "utf8")) as Frame["values"];
    late.set(figure.id, Object.entries(values).filter(([key, value]) => value !== figure.values[key]));
  }
  return late;
}

export function withPosterValues(figures: Figures, late: PosterValues): Figures {
  const posed = [...figures].map(([id, figure]): [string, KnownFigure] => {
    const usable = (late.get(id) ?? []).filter(([, value]) => !language() || !/[a-z]{2}/i.test(value));
    const local = usable.map(([key, value]): [string, string] => [key, language()?.decimalComma ? withDecimalCommas(value) : value]);
    return [id, { ...figure, values: { ...figure.values, ...Object.fromEntries(local) } }];
  });
  return new Map(posed);
}

/** The bunny in the site's header. */
export function writeMascot(assets: string): void {
  const canvas = createCanvas(60, 85);
  const pen = penOf(canvas);
  // Two and a half times its size in the header.
  pen.scale(60 / 84, 85 / 120);
  pen.translate(45, 116);
  pen.lineCap = pen.lineJoin = "round";
  drawBunny(pen, "sitting", 0, lightColour("bunny"));
  fs.writeFileSync(path.join(assets, "mascot.webp"), canvas.toBuffer("image/webp", 70));
}
