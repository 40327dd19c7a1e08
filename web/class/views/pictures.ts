/** The class's scribbles as one picture, and its finds as a gallery. */
import { say } from "../../runtime/say.ts";
import { actionButton } from "../../lesson/action-button.ts";
import { element, setText } from "../../lesson/dom.ts";
import { CELLS, COLUMNS, ROWS } from "../../lesson/drawing.ts";
import { masked, show, wholeDrawing } from "../../lesson/hand-in/pictures.ts";
import { placeCard } from "../../lesson/hand-in/work-view.ts";
import { percentOf } from "../../lesson/hand-in/work.ts";
import { saveOrShare } from "../../runtime/save-file.ts";
import type { Pupil } from "../pupils.ts";
import { nothingYet, type View } from "./view.ts";

/** The two scribbles of the Mandelbrot set, which have the same cells. The second gives the colours. */
const SCRIBBLES = ["scribble", "scribble-colour"];
const FRAME_MS = 12;
const ENLARGEMENT = 10;

const scribblesOf = ({ work }: Pupil) =>
  SCRIBBLES.flatMap((id) => (work.drawings[id]?.percent > 0 ? [work.drawings[id]] : []));

function savePicture(canvas: HTMLCanvasElement): void {
  const large = element("canvas", { width: String(ENLARGEMENT * COLUMNS), height: String(ENLARGEMENT * ROWS) });
  const pen = large.getContext("2d");
  if (!pen) return;
  pen.fillStyle = getComputedStyle(canvas).backgroundColor;
  pen.fillRect(0, 0, large.width, large.height);
  pen.imageSmoothingEnabled = false;
  pen.drawImage(canvas, 0, 0, large.width, large.height);
  large.toBlob((picture) => void (picture && saveOrShare("mandelhop-our-set.png", picture)));
}

export const mergedView: View = ({ pupils }) => {
  const painters = pupils.filter((pupil) => scribblesOf(pupil).length > 0);
  if (painters.length === 0) return nothingYet(say("Nobody has scribbled by hand in chapter 1 yet."));
  const canvas = element("canvas", {
    role: "img",
    "aria-label": say("Everyone’s scribbles, joined into one Mandelbrot set"),
  });
  const caption = element("output");
  const slider = element("input", {
    type: "range",
    min: "1",
    max: String(painters.length),
    value: "1",
    "aria-label": say("How many pupils"),
  });
  const tools = element("div", { class: "tools" }, caption, slider);
  const root = element("div", { class: "merged", "aria-busy": "true" }, canvas, tools);
  const toggle = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()).catch(() => undefined);
  if (document.fullscreenEnabled) tools.append(actionButton(say("Full screen"), "button", toggle));
  tools.append(actionButton(say("Save picture"), "button", () => savePicture(canvas)));

  /** For each cell, the number of the first pupil to have painted it. */
  const firstBy = new Float32Array(CELLS).fill(Infinity);
  const draw = (whole: ImageData): void => {
    const count = slider.valueAsNumber;
    const cells = Uint8Array.from(firstBy, (first) => Number(first <= count));
    show(
      canvas,
      masked(whole, (cell) => 255 * cells[cell]),
    );
    setText(
      caption,
      say("{count, plural, one {# pupil} other {# pupils}} painted {percent}% by hand.", {
        count,
        percent: percentOf(cells),
      }),
    );
  };
  async function join(): Promise<void> {
    const { pixels } = await wholeDrawing(SCRIBBLES[1], "");
    for (let count = 0; count < painters.length && root.isConnected; await new Promise(requestAnimationFrame)) {
      for (const until = performance.now() + FRAME_MS; count < painters.length && performance.now() < until; count++) {
        for (const drawing of scribblesOf(painters[count])) {
          drawing.cells().forEach((painted, cell) => painted && (firstBy[cell] = Math.min(firstBy[cell], count + 1)));
        }
      }
      slider.valueAsNumber = count;
      draw(pixels);
    }
    slider.addEventListener("input", () => draw(pixels));
  }
  void join()
    .catch((error: Error) => setText(caption, error.message))
    .then(() => root.setAttribute("aria-busy", "false"));
  return [root];
};

export const findsView: View = ({ pupils }) => {
  const gallery = (heading: string, placeOf: (pupil: Pupil) => string): HTMLElement[] => {
    const cards = pupils.filter(placeOf).map((pupil) => placeCard(placeOf(pupil), element("b", { dir: "auto" }, pupil.name)));
    return cards.length > 0 ? [element("h2", {}, heading), element("ul", { class: "cards finds" }, ...cards)] : [];
  };
  const galleries = [
    ...gallery(say("Found in the explorer"), ({ work }) => work.place),
    ...gallery(say("Rules of their own"), ({ work }) => work.rule),
  ];
  return galleries.length > 0 ? galleries : nothingYet(say("Nobody has handed in a place from the explorer yet."));
};
