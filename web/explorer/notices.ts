/** Sentences for the reader. They are always set as text, since they may quote a link or a file. */
import { say, translated } from "../runtime/say.ts";
import { canvasLength, element } from "./elements.ts";
import type { Engine } from "./engine.ts";

let timer: number | undefined;

function clear(): void {
  clearTimeout(timer);
  element("notice").textContent = "";
  element("error").textContent = "";
}

/** Good news, which goes away once it has had time to be read. */
export function tell(sentence: string): void {
  clear();
  element("notice").textContent = sentence;
  timer = window.setTimeout(clear, 4000 + 60 * sentence.length);
}

/** Stays until the reader does something else. */
export function complain(sentence: string): void {
  clear();
  element("error").textContent = sentence;
}

/** Replaces the explorer with a sentence on why it cannot go on. */
export function fail(sentence: string): void {
  element("explorer").classList.remove("running");
  element("controls").replaceChildren();
  element("loading").hidden = true;
  element("failure").textContent = sentence;
}

export function connectNotices(engine: Engine): void {
  engine.on("notice", ({ sentence }) => tell(translated(sentence)));
  engine.on("error", ({ sentence }) => complain(translated(sentence)));
  engine.on("notice-room", ({ box, fromBottom }) => {
    const [left, top, width, height] = [box.x, box.y, box.width, box.height].map(canvasLength);
    const justifyContent = fromBottom ? "flex-end" : "";
    Object.assign(element("notices").style, { inset: `${top} auto auto ${left}`, width, height, justifyContent });
  });
  engine.on("announce", ({ sentence }) => {
    element("announcement").textContent = sentence;
  });
  engine.on("crash", () => {
    fail(say("The explorer had to stop, probably for lack of memory. Reload the page to come back to this place."));
  });
  const clearError = (): void => {
    element("error").textContent = "";
  };
  addEventListener("pointerdown", (event) => event.target !== element("error") && clearError(), { capture: true });
  addEventListener("keydown", (event) => /^(Enter|Escape)$/.test(event.key) && clearError(), { capture: true });
  engine.on("push-link", clearError);
  // News is about the place where it came up. These run before the next place is opened, which may bring its own.
  engine.on("undo", clear);
  engine.on("redo", clear);
  addEventListener("popstate", clear);
}
