/** The class as a table for a mark book. docs/classroom.md lists its columns. */
import { say } from "../runtime/say.ts";
import { siteUrl } from "../runtime/addresses.ts";
import type { Outline } from "../lesson/hand-in/outline.ts";
import { solvedIn, solvedInAll } from "../lesson/hand-in/score.ts";
import { chapterName, optionText, ruleText, unfinished } from "../lesson/hand-in/wording.ts";
import type { Pupil } from "./pupils.ts";

type Cell = string | number;
type Column = [heading: string, cellOf: (pupil: Pupil) => Cell];

/** As a spreadsheet reads it in any country: `2027-01-15 10:42`, by this device's clock. */
function localTime(seconds: number): string {
  const offset = 60 * new Date(1000 * seconds).getTimezoneOffset();
  return new Date(1000 * (seconds - offset)).toISOString().slice(0, 16).replace("T", " ");
}

function drawingColumns({ id, title }: Outline["drawings"][number]): Column[] {
  const share =
    (byMachine: boolean) =>
    ({ work }: Pupil): Cell => {
      if (!(id in work.drawings)) return 0;
      const { finisher, percent } = work.drawings[id];
      if (finisher === "unknown") return say("unknown");
      return !byMachine ? percent : finisher === "machine" ? 100 - percent : 0;
    };
  return [
    [say("{title}: % by hand", { title }), share(false)],
    [say("{title}: % by machine", { title }), share(true)],
  ];
}

function columnsOf(outline: Outline): Column[] {
  const { chapters, drawings, sentences } = outline;
  const questions = chapters.flatMap(({ guesses }) => guesses);
  return [
    [say("Name"), ({ name }) => name],
    [say("Handed in"), ({ work }) => (work.made ? localTime(work.made) : "")],
    [say("Hand-ins"), ({ handIns }) => handIns.length],
    [say("Challenges solved"), ({ work }) => solvedInAll(outline, work)],
    ...chapters.map((chapter): Column => [
      say("{chapter} (of {all})", { chapter: chapterName(chapter), all: chapter.challenges.length }),
      ({ work }) => solvedIn(chapter, work),
    ]),
    [say("Guesses made"), ({ work }) => questions.filter(({ id }) => work.guesses[id] > 0).length],
    [say("Guesses right"), ({ work }) => questions.filter(({ id, right }) => work.guesses[id] === right).length],
    ...sentences.flat().map(({ lead, index }): Column => [unfinished(lead), ({ work }) => work.sentences[index] ?? ""]),
    ...drawings.flatMap(drawingColumns),
    [say("Find"), ({ work }) => work.place && siteUrl(`explore/#${work.place}`)],
    [say("Own rule"), ({ work }) => ruleText(work.rule)],
    ...chapters.flatMap(({ number, challenges }) =>
      challenges.map(({ id, task }, n): Column => [
        `${number}.${n + 1} ${task}`,
        ({ work }) => Number(work.solved.includes(id)),
      ]),
    ),
    ...questions.map((guess): Column => [
      guess.question,
      ({ work }) => (guess.id in work.guesses ? withOlderMarks(optionText(guess, work.guesses[guess.id])) : ""),
    ]),
  ];
}

/** Some spreadsheets draw the signs that isolate a sum as boxes. The older mark also keeps it in order. */
const withOlderMarks = (text: string): string => text.replace(/\u2066([^\u2069]*)\u2069/g, "\u200e$1\u200e").replace(/[\u2066-\u2069]/g, "");

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front. */
function field(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const guard = /^[=+\-@]/.test(cell.normalize("NFKC").replace(/^[\s\p{C}]+/u, "")) ? "'" : "";
  return `"${guard}${cell.replaceAll('"', '""')}"`;
}

/** Where decimals have a comma, spreadsheets expect semicolons between the columns. */
export const separatorFor = (language: string): string => ((1.5).toLocaleString(language).includes(",") ? ";" : ",");

/** Without its byte-order mark, Excel would not take it for UTF-8. */
export function classCsv(pupils: readonly Pupil[], outline: Outline, separator: string): string {
  const columns = columnsOf(outline);
  const rows = [
    columns.map(([heading]) => withOlderMarks(heading)),
    ...pupils.map((pupil) => columns.map(([, cellOf]) => cellOf(pupil))),
  ];
  return `\ufeff${rows.map((row) => `${row.map(field).join(separator)}\r\n`).join("")}`;
}
