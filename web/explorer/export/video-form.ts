/** Saving a dive to the view as a video. src/video makes its frames. */
import { numberText, say } from "../../runtime/say.ts";
import { canvas } from "../elements.ts";
import type { DiveQuality, VideoChoice } from "../messages/export.ts";
import { choice, durationText, type ExportForm, note, type Run, sideBySide, textBox, tick } from "./form.ts";
import { ExportError, type Line } from "./line.ts";

async function makeVideo(line: Line, chosen: VideoChoice, run: Run): ReturnType<ExportForm["make"]> {
  line.ask("export-video", { choice: chosen, onlyPlan: false });
  const { startVideoFile } = await import("./video-file.ts").catch(() => {
    throw new ExportError(say("The video maker could not be loaded. Check the connection, then reload the page."));
  });
  const file = await startVideoFile(chosen, run.draft);
  if (!file)
    throw new ExportError(say("This browser cannot encode a video of that size. Try a smaller one, or another browser."));
  try {
    for await (const { bytes } of run.pieces()) if (bytes.length > 0) await file.addFrame(bytes);
    await file.finish();
    return { name: `mandelhop-zoom${file.extension}`, type: file.type };
  } catch (error) {
    await file.cancel();
    throw error;
  }
}

function videoFields(): { fields: HTMLElement[]; length: HTMLInputElement; value: () => VideoChoice } {
  const sizes = [360, 720, 1080].map((lines): [string, number] => [`${lines}p`, lines]);
  const size = choice(say("Size"), [...sizes, ["4K", 2160]], 1);
  const screenShape = canvas().width / canvas().height;
  const shape = choice(
    say("Shape"),
    [
      [say("Wide"), [16 / 9, 1]],
      [say("Square"), [1, 1]],
      [say("Tall"), [1, 16 / 9]],
    ],
    screenShape > 1.2 ? 0 : screenShape > 1 / 1.2 ? 1 : 2,
  );
  const length = textBox(say("Length in seconds"), { inputMode: "decimal" });
  const from = textBox(say("Start at zoom"), { placeholder: say("The whole set") });
  const rate = choice(say("Frames a second"), [30, 60].map((frames): [string, number] => [String(frames), frames]), 0);
  const quality = choice<DiveQuality>(
    say("Quality"),
    [
      [say("Draft"), "draft"],
      [say("Good"), "good"],
      [say("Best"), "best"],
    ],
    1,
  );
  const travelling = tick(say("Let the colours travel"), false);
  return {
    fields: [size.element, shape.element, quality.element, rate.element, sideBySide(length, from), travelling.element],
    length: length.input,
    value: () => ({
      width: Math.round(size.value() * shape.value()[0]),
      height: Math.round(size.value() * shape.value()[1]),
      seconds: length.input.value,
      from: from.input.value,
      framesASecond: rate.value(),
      quality: quality.value(),
      travelling: travelling.input.checked,
    }),
  };
}

function whyNoEncoder(): string {
  return isSecureContext
    ? say("Videos cannot be made in this browser, which has no WebCodecs. You can still save a picture or the link.")
    : say("Videos cannot be made on a site without https, where browsers turn WebCodecs off. You can still save a picture or the link.");
}

export function videoForm(line: Line): ExportForm {
  const { fields, length, value } = videoFields();
  const form: ExportForm = { title: say("Save a zoom video"), fields: [], make: (run) => makeVideo(line, value(), run) };
  if (!("VideoEncoder" in window)) return { ...form, fields: [note(whyNoEncoder())] };

  const summary = note();
  summary.setAttribute("aria-live", "polite");
  /** False if there can be no such video, and the summary then says why. */
  const describe = (chosen = value()): boolean => {
    try {
      const { seconds, doublings } = line.ask("export-video", { choice: chosen, onlyPlan: true });
      if (chosen.seconds === "") length.placeholder = numberText(seconds);
      summary.textContent = say(
        "A dive of {time} that ends here, at {size}. The zoom doubles {doublings, plural, one {once} other {# times}}.",
        { time: durationText(seconds), size: `${chosen.width}\u00a0×\u00a0${chosen.height}`, doublings: Math.ceil(doublings) },
      );
      return true;
    } catch (error) {
      if (!(error instanceof ExportError)) throw error;
      summary.textContent = error.message;
      return false;
    }
  };
  // The smallest video can be refused only for its view.
  const { width, height } = value();
  if (!describe({ ...value(), width: width / 2, height: height / 2, quality: "draft" })) return { ...form, fields: [summary] };
  describe();
  for (const field of fields) field.addEventListener("input", () => describe());
  return { ...form, fields: [...fields, summary], wide: true, action: say("Make the video") };
}
