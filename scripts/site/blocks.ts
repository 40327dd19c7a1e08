/** The HTML that a directive stands for. */
import { tied } from "../../web/lesson/marks.ts";
import { say } from "../../web/runtime/say.ts";
import { chaptersOf, type Page, rootFrom } from "./course.ts";
import { FIGURE_WIDTH, type Figures, type KnownFigure } from "./figures.ts";
import { escapeHtml } from "./html.ts";
import { chaptersByTrail } from "./trails.ts";

export function figureHtml({ id, title, purpose, posterHeight }: KnownFigure, root: string): string {
  return `<div class="rail"><figure id="${id}" data-figure="${id}" aria-label="${escapeHtml(title)}">
<img class="poster" src="${root}assets/poster-${id}.webp" alt="${escapeHtml(purpose)}"
  width="${FIGURE_WIDTH}" height="${posterHeight}" loading="lazy">
<div class="live"></div>
<figcaption aria-hidden="true">${escapeHtml(purpose)}</figcaption>
</figure></div>\n`;
}

/** Under the title of a page whose first screen is all title and picture. */
export const invitationHtml = (): string =>
  `<p class="eyebrow invitation" aria-hidden="true">${escapeHtml(say("Scroll to begin"))} ↓</p>\n`;

export const challengesOf = (chapter: Page, figures: Figures) =>
  chapter.figures.flatMap((id) => figures.get(id)?.challenges.map((challenge) => ({ figure: id, ...challenge })) ?? []);

export function contentsHtml(here: Page, pages: readonly Page[], figures: Figures): string {
  const item = (chapter: Page): string => {
    const challenges = challengesOf(chapter, figures).map(({ figure, id }) => `${figure}/${id}`);
    return `<li data-chapter="${chapter.name}"><span class="numeral">${chapter.chapter}</span>
<a href="${rootFrom(here.path)}${chapter.path}">${escapeHtml(chapter.title)}</a>
<p>${escapeHtml(chapter.lede)}</p>
<p data-progress-of="${chapter.name}" data-challenges="${escapeHtml(challenges.join(" "))}"></p></li>\n`;
  };
  const lists = chaptersByTrail(pages).map(
    ({ name, chapters }) =>
      `${name && `<h2>${escapeHtml(name)}</h2>\n`}<ol class="contents">\n${chapters.map(item).join("")}</ol>\n`,
  );
  return lists.join("");
}

/** Every challenge with its answer, from the figures themselves. */
export function answersHtml(here: Page, pages: readonly Page[], figures: Figures): string {
  const plain = (text: string): string => escapeHtml(tied(text.replaceAll("*", "")));
  const sections = chaptersOf(pages).map((chapter) => {
    const rows = challengesOf(chapter, figures).map(({ figure, task, answer }) => {
      const address = `${rootFrom(here.path)}${chapter.path}#${figure}`;
      return `<li><a href="${address}">${plain(task)}</a><br>${plain(answer)}</li>\n`;
    });
    return `<h3>${chapter.chapter}. ${escapeHtml(chapter.title)}</h3>\n<ul class="answers">\n${rows.join("")}</ul>\n`;
  });
  return sections.join("");
}
