/** What every view of the class is given, and the pieces that they share. */
import { say } from "../../runtime/say.ts";
import { element } from "../../lesson/dom.ts";
import type { Outline } from "../../lesson/hand-in/outline.ts";
import type { Pupil } from "../pupils.ts";

export interface Class {
  pupils: readonly Pupil[];
  outline: Outline;
  /** Shows one pupil's whole work. */
  open: (pupil: Pupil) => void;
}

export type View = (theClass: Class) => HTMLElement[];

export const nothingYet = (words: string): HTMLElement[] => [element("p", { class: "notice" }, words)];

/** A row of a bar chart. */
export function bar(label: string, count: number, most: number, figure = String(count)): HTMLElement {
  const row = element(
    "li",
    {},
    element("span", {}, label),
    element("span", { class: "bar" }),
    element("b", {}, figure),
  );
  row.style.setProperty("--share", String(count / Math.max(most, 1)));
  return row;
}

export interface Column {
  heading: string;
  /** Says more, under a pointer and to a screen reader. */
  title?: string;
  cell: (pupil: Pupil) => HTMLElement;
}

/** A row for each pupil, which starts with their name. */
export function pupilTable({ pupils, open }: Class, label: string, look: string, columns: Column[]): HTMLElement {
  const headings = columns.map(({ heading, title }) =>
    element("th", { scope: "col", ...(title && { title, "aria-label": title }) }, heading),
  );
  const rows = pupils.map((pupil) => {
    const name = element("button", { type: "button", class: "pupil" }, element("bdi", {}, pupil.name));
    name.addEventListener("click", () => open(pupil));
    return element("tr", {}, element("th", { scope: "row" }, name), ...columns.map(({ cell }) => cell(pupil)));
  });
  const head = element("thead", {}, element("tr", {}, element("th", { scope: "col" }, say("Pupil")), ...headings));
  const table = element("table", {}, head, element("tbody", {}, ...rows));
  return element("div", { class: `table ${look}`, role: "group", "aria-label": label, tabindex: "0" }, table);
}
