/** Pictures of handed-in work, by copies of the figures that are never shown and store nothing. */
import { say } from "../../runtime/say.ts";
import { loadModule } from "../../runtime/load-module.ts";
import { element } from "../dom.ts";
import { COLUMNS, NO_MARKS, ROWS, sketchText } from "../drawing.ts";
import { Engine, type LessonModule } from "../engine.ts";
import type { Frame, ImageShape } from "../frame.ts";

let loading: Promise<{ module: LessonModule }> | undefined;

async function open(figure: string): Promise<Engine> {
  loading ??= loadModule<LessonModule>(QUICK_BUILD ? "lesson" : "course", { megabytes: [256, 160, 96] });
  return new Engine((await loading).module, figure);
}

const imageIn = (frame: Frame): ImageShape | undefined =>
  frame.panels.flatMap((panel) => panel.shapes).find((shape) => shape.kind === "image");

const pixelsOf = (engine: Engine, image: ImageShape): ImageData =>
  new ImageData(Uint8ClampedArray.from(engine.pixels(image)), image.columns);

export function show(canvas: HTMLCanvasElement, pixels: ImageData): HTMLCanvasElement {
  [canvas.width, canvas.height] = [pixels.width, pixels.height];
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return canvas;
}

export interface WholeDrawing {
  pixels: ImageData;
  /** What it is painted with, in the words of the figure's own choices, such as `Flag on −1`. */
  choices: string[];
}

export async function wholeDrawing(figure: string, settings: string): Promise<WholeDrawing> {
  const engine = await open(figure);
  engine.show(false);
  engine.send({ kind: "restore", text: sketchText({ marks: NO_MARKS, finisher: "machine", settings }) });
  // A figure may hold its lawn back until after a guess.
  engine.send({ kind: "apply", text: `guess=0&${settings}` });
  const frame = engine.advance(0);
  const image = imageIn(frame);
  const pixels = image ? pixelsOf(engine, image) : new ImageData(COLUMNS, ROWS);
  engine.close();
  const choices = frame.controls.filter(({ kind }) => kind === "choice");
  return { pixels, choices: choices.map(({ label, options, value }) => say("{label}: {option}.", { label, option: options[value] })) };
}

/** A copy with the opacity, from 0 to 255, that each cell is given. */
export function masked({ data, width }: ImageData, opacityOf: (cell: number) => number): ImageData {
  const copy = data.slice();
  for (let cell = 0; cell < copy.length / 4; cell++) copy[4 * cell + 3] = opacityOf(cell);
  return new ImageData(copy, width);
}

/** One slow place must not hold up a gallery. */
const PATIENCE_SECONDS = 15;
const PLACE_SIZE = { width: 400, maxHeight: 300, pixelRatio: 1, reducedMotion: true };

/** Gives what is wrong with the place, if anything. */
async function paintPlace(canvas: HTMLCanvasElement, fragment: string): Promise<string> {
  const engine = await open("place");
  engine.resize(PLACE_SIZE);
  engine.send({ kind: "restore", text: fragment });
  try {
    for (let seconds = 0, version = 0; seconds < PATIENCE_SECONDS && canvas.isConnected; seconds += 1 / 60) {
      const frame = engine.advance(1 / 60);
      const image = imageIn(frame);
      if (image && image.version !== version) {
        show(canvas, pixelsOf(engine, image)).classList.toggle("upside-down", image.upsideDown);
        version = image.version;
      }
      if (!frame.busy) return frame.problem;
      await new Promise(requestAnimationFrame);
    }
    return say("This place takes a long time to draw. Open it in the explorer.");
  } finally {
    engine.close();
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** A canvas that draws the place once it is on screen, after those that were there before it. */
export function placeCanvas(fragment: string, label: string, complain: (problem: string) => void): HTMLCanvasElement {
  const canvas = element("canvas", { class: "place", role: "img", "aria-label": label, "aria-busy": "true" });
  new IntersectionObserver((entries, observer) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    queue = queue
      .then(() => paintPlace(canvas, fragment))
      .then(complain, (error: Error) => complain(error.message))
      .then(() => canvas.setAttribute("aria-busy", "false"));
  }).observe(canvas);
  return canvas;
}
