/** The header's list of languages. It keeps the reader's place, and offers the browser's language once. */
import { closeWhenLeft, element } from "../lesson/dom.ts";
import { Store } from "../runtime/storage.ts";
import { watchPlace } from "./place.ts";

/** It belongs to the device and not to a pupil. */
const answered = new Store<true>({ name: "language-offer", version: 1, parse: () => true });

/** `link` holds the offer's words in its own language. */
function offer(link: HTMLAnchorElement): void {
  const { lang, dir, dataset } = link;
  const accept = element("button", { type: "button", class: "button" }, dataset.offer ?? "");
  const decline = element("button", { type: "button", class: "button" }, dataset.decline ?? "");
  const bar = element("aside", { class: "bar-below", lang, dir, "aria-label": link.text }, accept, decline);
  accept.addEventListener("click", () => link.click());
  decline.addEventListener("click", () => {
    answered.set("answered", true);
    bar.remove();
  });
  document.querySelector(".site-header")?.after(bar);
}

export function startLanguageSwitch(header: Element): void {
  const menu = header.querySelector<HTMLDetailsElement>("details.languages");
  if (!menu) return;
  closeWhenLeft(menu);
  const placeNow = watchPlace(header);
  const links = [...menu.querySelectorAll("a")];
  for (const link of links) {
    link.addEventListener("click", () => {
      link.hash = placeNow();
      answered.set("answered", true);
    });
  }
  const family = (code: string): string => code.split("-")[0];
  const wanted = navigator.languages.flatMap((code) => links.filter(({ lang }) => family(lang) === family(code))).at(0);
  if (wanted?.dataset.offer && !wanted.hasAttribute("aria-current") && !answered.get("answered")) offer(wanted);
}
