/** Words that the hand-in page and the class page share. */
import { locale, say } from "../../runtime/say.ts";
import type { Chapter, Question } from "./outline.ts";
import type { HandedDrawing, Work } from "./work.ts";

export const timeText = (milliseconds: number): string =>
  new Date(milliseconds).toLocaleString(locale(), {
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });

export const chapterName = ({ number, title }: Chapter): string => `${number}. ${title}`;

/** The words before a blank, as a label or a heading. */
export const unfinished = (lead: string): string => `${lead.replace(/[,，،]$/, "")}…`;

export const optionText = ({ options }: Question, option: number): string => options[option - 1] ?? say("Skipped");

/** With its verdict. */
export function guessText(guess: Question, option: number): string {
  const answer = optionText(guess, option);
  return option === guess.right ? say("{answer} (right)", { answer }) : answer;
}

export function sharesText({ finisher, percent }: HandedDrawing): string {
  if (finisher === "unknown") return say("Finished, by the pupil or the machine: older drawings do not say.");
  if (finisher === "nobody") return say("{percent}% painted by hand.", { percent });
  if (percent === 0) return say("The machine painted all of it.");
  return say("{percent}% by hand, and the machine finished the paler {rest}%.", { percent, rest: 100 - percent });
}

export const handedInText = ({ made }: Work): string =>
  made ? say("Handed in on {time}.", { time: timeText(1000 * made) }) : "";

/** From the settings of a link to the explorer. */
export const ruleText = (fragment: string): string =>
  new URLSearchParams(fragment.replaceAll("+", "%2B")).get("rule") ?? "";
