/** The table of pupils and challenges, and the challenges that most pupils missed. */
import { say } from "../../runtime/say.ts";
import { element } from "../../lesson/dom.ts";
import type { Chapter } from "../../lesson/hand-in/outline.ts";
import { hasBegun, solvedIn, solvedInAll } from "../../lesson/hand-in/score.ts";
import { chapterName, timeText } from "../../lesson/hand-in/wording.ts";
import type { Pupil } from "../pupils.ts";
import { bar, type Class, type Column, pupilTable, type View } from "./view.ts";

const MOST_MISSED = 5;

/** The chapter's number, or 0 for all of them. It lasts while hand-ins come and go. */
let chosen: number | undefined;

function shaded(share: number, ...words: (Node | string)[]): HTMLElement {
  const cell = element("td", { class: "mark" }, ...words);
  cell.style.setProperty("--share", String(share));
  return cell;
}

const challengeColumns = ({ number, challenges }: Chapter): Column[] =>
  challenges.map(({ id, task }, n) => ({
    heading: `${number}.${n + 1}`,
    title: `${number}.${n + 1} ${task}`,
    cell({ work }) {
      const solved = work.solved.includes(id);
      return shaded(
        Number(solved),
        element("span", { role: "img", "aria-label": solved ? say("Solved") : say("Not solved") }, solved ? "✓" : "–"),
      );
    },
  }));

const chapterColumn = (chapter: Chapter): Column => ({
  heading: say("Ch. {number}", { number: chapter.number }),
  title: chapterName(chapter),
  cell: ({ work }) =>
    shaded(
      solvedIn(chapter, work) / chapter.challenges.length,
      `${solvedIn(chapter, work)}/${chapter.challenges.length}`,
    ),
});

function drawingColumn({ id, title }: { id: string; title: string }): Column {
  const cell = ({ work }: Pupil): HTMLElement => {
    if (!(id in work.drawings)) return element("td", {}, "–");
    const { finisher, percent } = work.drawings[id];
    const note = finisher === "machine" ? [" ", element("small", {}, say("+ machine"))] : [];
    return element("td", {}, finisher === "unknown" ? say("finished") : say("{percent}%", { percent }), ...note);
  };
  return { heading: title, cell };
}

function whenCell({ work, handIns }: Pupil): HTMLElement {
  const replaced = say("replaces {count} earlier", { count: handIns.length - 1 });
  const note = handIns.length > 1 ? [" ", element("small", { class: "replaces" }, replaced)] : [];
  return element("td", {}, work.made ? timeText(1000 * work.made) : "–", ...note);
}

function mostMissed({ pupils }: Class, chapters: Chapter[]): HTMLElement[] {
  const missed = chapters
    .flatMap(({ number, challenges }) =>
      challenges.map(({ id, task }, n) => ({
        label: `${number}.${n + 1} ${task}`,
        count: pupils.filter(({ work }) => !work.solved.includes(id)).length,
      })),
    )
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_MISSED);
  const bars = missed.map(({ label, count }) =>
    bar(label, count, pupils.length, say("{count} of {all}", { count, all: pupils.length })),
  );
  return bars.length === 0
    ? []
    : [element("h2", {}, say("Most missed")), element("ol", { class: "bars missed" }, ...bars)];
}

function marksOf(theClass: Class, chapter: Chapter | undefined, begun: Chapter[], taught: Chapter[]): HTMLElement[] {
  const { outline, pupils } = theClass;
  const drawn = outline.drawings.filter(
    ({ id, chapter: home }) => (!chapter || home === chapter.number) && pupils.some(({ work }) => id in work.drawings),
  );
  const total = ({ work }: Pupil): number => (chapter ? solvedIn(chapter, work) : solvedInAll(outline, work));
  const columns: Column[] = [
    { heading: say("Solved"), cell: (pupil) => element("td", { class: "total" }, String(total(pupil))) },
    ...(chapter ? challengeColumns(chapter) : begun.map(chapterColumn)),
    ...drawn.map(drawingColumn),
    { heading: say("Handed in"), cell: whenCell },
  ];
  const key = chapter ? challengeColumns(chapter).map(({ title = "" }) => element("li", {}, title)) : [];
  return [
    pupilTable(theClass, say("Marks"), "marks", columns),
    element(
      "ul",
      { class: "key" },
      ...key,
      element("li", {}, say("A drawing’s percentage is what the pupil painted by hand.")),
    ),
    ...mostMissed(theClass, chapter ? [chapter] : taught),
  ];
}

export const marksView: View = (theClass) => {
  const { chapters } = theClass.outline;
  const starters = (chapter: Chapter): number => theClass.pupils.filter(({ work }) => hasBegun(chapter, work)).length;
  const begun = chapters.filter((chapter) => starters(chapter) > 0);
  // One pupil who has read ahead does not make a chapter the class's.
  const taught = begun.filter((chapter) => 2 * starters(chapter) >= Math.max(...begun.map(starters)));
  const options = chapters.map((chapter) => element("option", { value: String(chapter.number) }, chapterName(chapter)));
  const choice = element("select", {}, element("option", { value: "0" }, say("All chapters")), ...options);
  choice.value = String(chosen ?? (taught.length === 1 ? taught[0].number : 0));
  const marks = element("div");
  const show = (): void =>
    marks.replaceChildren(
      ...marksOf(
        theClass,
        chapters.find(({ number }) => number === Number(choice.value)),
        begun,
        taught,
      ),
    );
  choice.addEventListener("change", () => {
    chosen = Number(choice.value);
    show();
  });
  show();
  return [element("p", {}, element("label", {}, say("Show"), " ", choice)), marks];
};
