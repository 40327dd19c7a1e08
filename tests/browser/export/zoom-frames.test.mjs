// The blending of a video's frames, on the browser's real canvas and before any encoder blurs it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useScript } from "../support/script.mjs";

const site = await useScript(`
  import * as zoomFrames from "./web/explorer/export/zoom-frames.ts";
  window.zoomFrames = zoomFrames;`);

/** The darkest and lightest pixel of the frame at each share of a leg whose three pictures are flat greys. */
async function greyRanges(greys, shares) {
  const page = await site.open();
  const ranges = await page.evaluate(
    ([levels, times]) => {
      const { drawFrame, penFor } = window.zoomFrames;
      const [from, recoloured, to] = levels.map((grey) => {
        const key = penFor({ width: 96, height: 54 });
        key.fillStyle = `rgb(${grey} ${grey} ${grey})`;
        key.fillRect(0, 0, 96, 54);
        return key.canvas;
      });
      const pen = penFor({ width: 64, height: 36 });
      return times.map((share) => {
        drawFrame(pen, { legs: 1, ratio: 2, x: 0.3, y: 0.6 }, { from, recoloured, to }, share, false);
        const reds = pen.getImageData(0, 0, 64, 36).data.filter((_, index) => index % 4 === 0);
        return [Math.min(...reds), Math.max(...reds)];
      });
    },
    [greys, shares],
  );
  await page.close();
  return ranges;
}

test("colours fade evenly over the whole frame, so the next key frame's edge never shows", async () => {
  const shares = Array.from({ length: 21 }, (_, step) => step / 20);
  const ranges = await greyRanges([0, 250, 250], shares);
  for (const [index, share] of shares.entries()) {
    const isEven = ranges[index].every((grey) => Math.abs(grey - 250 * share) <= 2);
    assert.ok(isEven, `at ${share} of the leg, the greys run over ${ranges[index]}`);
  }
});

test("a leg begins on its first key frame and ends on its last", async () => {
  assert.deepEqual(await greyRanges([10, 120, 240], [0, 1]), [
    [10, 10],
    [240, 240],
  ]);
});
