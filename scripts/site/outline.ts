/** Lists all that a pupil can hand in, from the figures and the worksheet themselves. */
import type { Outline, Sentence } from "../../web/lesson/hand-in/outline.ts";
import { challengesOf } from "./blocks.ts";
import { chaptersOf, type Page } from "./course.ts";
import type { Figures } from "./figures.ts";

const plain = (text: string): string => text.replaceAll("*", "");

/** The paragraphs with blanks under the worksheet's last heading. */
function closingSentences(worksheet: Page | undefined): Sentence[] {
  const tokens = worksheet?.tokens ?? [];
  const closing = tokens.slice(tokens.findLastIndex(({ type }) => type === "heading_close"));
  let index = 0;
  const sentences = closing.map(({ children }) => {
    const sentence: Sentence = [];
    let lead = "";
    for (const { type, content } of children ?? []) {
      if (type === "blank") sentence.push({ lead: lead.replace(/^[,，،]/, "").trim(), index: index++ });
      lead = type === "blank" ? "" : lead + (type === "softbreak" ? " " : content.replaceAll("^2", "²"));
    }
    return sentence;
  });
  return sentences.filter((sentence) => sentence.length > 0);
}

export function outlineOf(pages: readonly Page[], figures: Figures): Outline {
  const figuresOf = (page: Page) => page.figures.flatMap((id) => figures.get(id) ?? []);
  return {
    chapters: chaptersOf(pages).map((page) => ({
      number: page.chapter ?? 0,
      title: page.title,
      challenges: challengesOf(page, figures).map(({ figure, id, task }) => ({
        id: `${figure}/${id}`,
        task: plain(task),
      })),
      guesses: figuresOf(page).flatMap(({ id, guesses }) =>
        guesses.map(({ name, label, options, max }) => ({
          id: `${id}/${name}`,
          question: plain(label),
          options,
          right: max,
        })),
      ),
    })),
    drawings: chaptersOf(pages).flatMap((page) =>
      figuresOf(page).flatMap(({ id, title, keepsWork }) =>
        keepsWork ? [{ id, title, chapter: page.chapter ?? 0 }] : [],
      ),
    ),
    sentences: closingSentences(pages.find(({ name }) => name === "worksheet")),
  };
}
