/** How the class guessed, and what each pupil wrote. */
import { say } from "../../runtime/say.ts";
import { element } from "../../lesson/dom.ts";
import type { Question } from "../../lesson/hand-in/outline.ts";
import { guessText, unfinished } from "../../lesson/hand-in/wording.ts";
import type { Pupil } from "../pupils.ts";
import { bar, type Column, nothingYet, pupilTable, type View } from "./view.ts";

function tally(guess: Question, chapter: number, pupils: readonly Pupil[]): HTMLElement[] {
  const picks = pupils.flatMap(({ work }) => (guess.id in work.guesses ? [work.guesses[guess.id]] : []));
  if (picks.length === 0) return [];
  const options = [...guess.options.map((_, n) => n + 1), ...(picks.includes(0) ? [0] : [])];
  const bars = options.map((option) => {
    const row = bar(guessText(guess, option), picks.filter((pick) => pick === option).length, picks.length);
    row.classList.toggle("right", option === guess.right);
    return row;
  });
  const heading = [
    element("p", { class: "eyebrow" }, say("Chapter {number}", { number: chapter })),
    element("h2", {}, guess.question),
  ];
  return [element("section", { "data-guess": guess.id }, ...heading, element("ul", { class: "bars" }, ...bars))];
}

export const guessesView: View = ({ outline, pupils }) => {
  const tallies = outline.chapters.flatMap(({ number, guesses }) =>
    guesses.flatMap((guess) => tally(guess, number, pupils)),
  );
  return tallies.length > 0
    ? [element("div", { class: "tallies" }, ...tallies)]
    : nothingYet(say("Nobody has made a guess yet."));
};

export const sentencesView: View = (theClass) => {
  if (!theClass.pupils.some(({ work }) => work.sentences.some(Boolean)))
    return nothingYet(say("Nobody has finished a sentence yet."));
  const columns = theClass.outline.sentences.flat().map(({ lead, index }): Column => {
    const heading = unfinished(lead);
    return { heading, cell: ({ work }) => element("td", { "data-lead": heading }, element("bdi", {}, work.sentences[index] || "–")) };
  });
  return [pupilTable(theClass, say("Sentences"), "sentences", columns)];
};
