/** The header: how far the reader has come, the list of chapters, the languages, and reading aloud. */
import { startLanguageSwitch } from "../languages/switch.ts";
import type { Reader } from "../read-aloud/reader.ts";
import { closeWhenLeft, partOf } from "./dom.ts";

function offerReadingAloud(button: HTMLElement): void {
  let reader: Promise<Reader> | undefined;
  button.addEventListener("click", () => {
    reader ??= import("../read-aloud/reader.ts").then(({ Reader }) => new Reader(button));
    void reader.then((one) => one.toggle());
  });
}

export function startHeader(): void {
  const header = document.querySelector<HTMLElement>(".site-header");
  const chapters = header?.querySelector("details");
  if (!header || !chapters) return;
  closeWhenLeft(chapters);
  startLanguageSwitch(header);
  offerReadingAloud(partOf(header, ".read-aloud"));

  const bar = header.querySelector<HTMLElement>(".how-far span");
  const follow = (): void => {
    const share = scrollY / Math.max(document.documentElement.scrollHeight - innerHeight, 1);
    const night = document.querySelector("main .night");
    const atNight = night !== null && night.getBoundingClientRect().bottom > header.offsetHeight;
    if (bar) bar.style.transform = `scaleX(${Math.min(share, 1)})`;
    header.classList.toggle("night", atNight);
  };
  // The stage has answered each of these by the time that it comes here.
  for (const type of ["scroll", "resize", "focusin", "click"]) addEventListener(type, follow, { passive: true });
  follow();
}
