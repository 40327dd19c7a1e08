/** One pupil's work, laid out to be read. */
import { say } from "../../runtime/say.ts";
import { siteUrl } from "../../runtime/addresses.ts";
import { element, setText } from "../dom.ts";
import type { Chapter, Outline, Sentence } from "./outline.ts";
import { masked, placeCanvas, show, wholeDrawing } from "./pictures.ts";
import { hasBegun, solvedIn, solvedInAll } from "./score.ts";
import { chapterName, guessText, ruleText, sharesText } from "./wording.ts";
import type { HandedDrawing, Work } from "./work.ts";

type Child = Node | string;

const explorerLink = (fragment: string, ...children: Child[]): HTMLElement =>
  element("a", { href: siteUrl(`explore/#${fragment}`), target: "_blank" }, ...children);

const isAnswered = (sentence: Sentence, { sentences }: Work): boolean => sentence.some(({ index }) => sentences[index]);

/** A picture of a place that opens it in the explorer, over a caption. */
export function placeCard(fragment: string, ...caption: Child[]): HTMLElement {
  const problem = element("span", { class: "problem" });
  const picture = placeCanvas(fragment, say("A place in the explorer"), (words) => setText(problem, words));
  const rule = ruleText(fragment);
  const words = element("p", {}, ...caption, " ", ...(rule ? [element("code", {}, rule), " "] : []), problem);
  return element("li", {}, explorerLink(fragment, picture), words);
}

function drawingCard(figure: string, title: string, drawing: HandedDrawing): HTMLElement {
  const picture = element("div", { class: "painting" });
  const caption = element("p", {}, element("b", {}, say("{title}.", { title })), ` ${sharesText(drawing)} `);
  wholeDrawing(figure, drawing.settings).then(
    ({ pixels, choices }) => {
      const cells = drawing.cells();
      const painted = masked(pixels, (cell) => (cells[cell] || drawing.finisher !== "nobody" ? 255 : 0));
      picture.append(show(element("canvas", { role: "img", "aria-label": title }), painted));
      caption.append(choices.join(" "));
      if (drawing.finisher !== "machine" || drawing.percent === 0) return;
      const grey = new ImageData(
        pixels.data.map(() => 210),
        pixels.width,
      );
      const veil = show(
        element("canvas"),
        masked(grey, (cell) => (cells[cell] ? 0 : 160)),
      );
      picture.append(element("img", { src: veil.toDataURL(), alt: "" }));
    },
    (error: Error) => caption.append(element("span", { class: "problem" }, error.message)),
  );
  return element("li", { "data-drawing": figure }, picture, caption);
}

function marked(attributes: Record<string, string>, verdict: string, ...words: Child[]): HTMLElement {
  return element("li", attributes, element("span", { class: "for-listeners" }, `${verdict} `), ...words);
}

function chapterPart(chapter: Chapter, work: Work): HTMLElement {
  const tasks = chapter.challenges.map(({ id, task }) => {
    const solved = work.solved.includes(id);
    return marked(
      { "data-task": id, "data-solved": String(solved) },
      solved ? say("Solved:") : say("Not solved:"),
      task,
    );
  });
  const guessed = chapter.guesses.filter(({ id }) => id in work.guesses);
  const guesses = guessed.map((guess) =>
    marked(
      { "data-guess": guess.id },
      say("Guess:"),
      `${guess.question} `,
      element("b", {}, guessText(guess, work.guesses[guess.id])),
    ),
  );
  const score = element(
    "span",
    { class: "score" },
    say("{count} of {all}", { count: solvedIn(chapter, work), all: tasks.length }),
  );
  const summary = element("summary", {}, `${chapterName(chapter)} `, score);
  return element(
    "details",
    hasBegun(chapter, work) ? { open: "" } : {},
    summary,
    element("ul", {}, ...tasks, ...guesses),
  );
}

export function workView(work: Work, outline: Outline): HTMLElement {
  const drawings = outline.drawings
    .filter(({ id }) => id in work.drawings)
    .map(({ id, title }) => drawingCard(id, title, work.drawings[id]));
  const places = [
    ...(work.place ? [placeCard(work.place, element("b", {}, say("Found in the explorer.")))] : []),
    ...(work.rule ? [placeCard(work.rule, element("b", {}, say("A typed rule:")))] : []),
  ];
  const sentences = outline.sentences
    .filter((sentence) => isAnswered(sentence, work))
    .map((blanks) =>
      blanks.flatMap(({ lead, index }) => [`${lead} `, element("b", { dir: "auto" }, work.sentences[index] || "…"), " "]),
    )
    .map((words) => element("p", { class: "sentence" }, ...words));
  const total = say(
    "{solved, plural, one {# challenge} other {# challenges}} solved, and {drawn, plural, one {# drawing} other {# drawings}}.",
    { solved: solvedInAll(outline, work), drawn: drawings.length },
  );
  return element(
    "div",
    { class: "work" },
    element("p", {}, total),
    ...sentences,
    element("ul", { class: "cards drawings" }, ...drawings, ...places),
    ...outline.chapters.map((chapter) => chapterPart(chapter, work)),
  );
}
