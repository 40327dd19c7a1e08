import { language } from "../runtime/say.ts";
import { onChange } from "./dom.ts";
import { markRuns, tied } from "./marks.ts";
import { type Markup, tag, toNode } from "./markup.ts";

/** Stressed words have a look of their own, so among them the bunny and the flag get no colour. */
function marked(text: string, stressed: boolean): Markup[] {
  return markRuns(text).map((run) => {
    const plain = !run.mark || (stressed && (run.mark === "bunny" || run.mark === "flag"));
    const words = language() ? tied(run.text) : run.text;
    return plain ? words : tag("span", { class: run.mark ?? "" }, run.text);
  });
}

/** A figure's words: `*stars*` stress a part, and the bunny and the flag get their colours. */
export const richMarkup = (text: string): Markup[] =>
  text.split("*").flatMap((part, index) => (index % 2 ? tag("strong", {}, ...marked(part, true)) : marked(part, false)));

export const richText = (text: string): Node[] => richMarkup(text).map(toNode);

/**
 * During a drag usually only a number changes, and new words in the old nodes spare the browser most of its work.
 * False if the markup differs too.
 */
function changeWords(shown: Node[], wanted: Node[]): boolean {
  const change = (node: Node, index: number): boolean => {
    const next = wanted[index];
    if (node instanceof Element && next instanceof Element) {
      const alike = node.tagName === next.tagName && node.className === next.className;
      return alike && changeWords(Array.from(node.childNodes), Array.from(next.childNodes));
    }
    if (!(node instanceof Text && next instanceof Text)) return false;
    if (node.data !== next.data) node.data = next.data;
    return true;
  };
  return shown.length === wanted.length && shown.every(change);
}

/** Gives a function that keeps `target` showing some rich text. */
export function richTextIn(target: Element): (text: string) => void {
  return onChange((text: string) => {
    const parts = richText(text);
    if (!changeWords(Array.from(target.childNodes), parts)) target.replaceChildren(...parts);
  });
}
