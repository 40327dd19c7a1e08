/** The HTML round a page's prose, and round a figure that stands alone. */
import { say } from "../../web/runtime/say.ts";
import { type Edition, languageSwitchHtml, translationNoteHtml } from "../languages/pages.ts";
import { figureHtml } from "./blocks.ts";
import { type Page, rootFrom } from "./course.ts";
import type { KnownFigure } from "./figures.ts";
import { escapeHtml } from "./html.ts";
import { presenterHtml } from "./presenter.ts";
import { Tasks } from "./tasks.ts";
import { chapterEndHtml, chapterListHtml, chaptersByTrail } from "./trails.ts";

const noScript = (): string =>
  `<noscript><p class="notice">${escapeHtml(say("JavaScript is off, so the figures here are still pictures: you cannot drag, scribble or zoom. The text is complete."))}</p></noscript>`;

function head(title: string, description: string, root: string, sheets: readonly string[]): string {
  return `<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Mandelhop</title>
<meta name="description" content="${escapeHtml(description)}">
<link rel="icon" href="${root}assets/icon.svg">
${sheets.map((name) => `<link rel="stylesheet" href="${root}assets/${name}.css">`).join("\n")}
<noscript><link rel="stylesheet" href="${root}assets/no-script.css"></noscript>
<script type="module" src="${root}assets/lesson.js"></script>
</head>`;
}

/** The wasm module that holds a page's figures. See src/apps/lesson.cmake. */
export const moduleFor = (page: Page | undefined): string => (page?.chapter === 1 ? "lesson" : "course");

const linksTo = (pages: readonly Page[], root: string): string =>
  pages.map(({ path, title }) => `<a href="${root}${path}">${escapeHtml(title)}</a>`).join(" ");

function readAloudButton(): string {
  const label = escapeHtml(say("Read aloud"));
  const speaker = "M4 9.5h3l5-4v13l-5-4H4zM15.5 9a4 4 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11";
  return `<button type="button" class="read-aloud" aria-label="${label}" title="${label}" aria-pressed="false"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="${speaker}"/></svg></button>`;
}

function siteHeader(page: Page, pages: readonly Page[], root: string, atNight: boolean, languages: string): string {
  const lists = chaptersByTrail(pages).map(
    ({ name, chapters }) => (name && `<p class="eyebrow">${escapeHtml(name)}</p>\n`) + chapterListHtml(chapters, page),
  );
  const here =
    page.chapter === undefined
      ? `<span>${escapeHtml(say("Chapters"))}</span>`
      : `<span class="numeral">${page.chapter}</span> <span>${escapeHtml(page.title)}</span>`;
  const more = pages.filter(({ name }) => ["contents", "hand-in"].includes(name));
  return `<header class="site-header${atNight ? " night" : ""}">
<a class="skip" href="#main">${escapeHtml(say("Skip to the text"))}</a>
<a class="brand" href="${root}"><img src="${root}assets/mascot.webp" alt="" width="24" height="34"><span>Mandelhop</span></a>
<details class="chapters"><summary>${here}</summary>
<nav aria-label="${escapeHtml(say("Chapters"))}">
${lists.join("")}<p class="more">${linksTo(more, root)}</p></nav></details>
${page.chapter === undefined ? "" : '<div class="how-far"><span></span></div>'}
<div class="header-tools">${readAloudButton()}${languages}</div>
<a class="to-explorer" href="${root}explore/">${escapeHtml(say("Explorer"))}</a>
</header>`;
}

export function pageHtml(page: Page, prose: string, pages: readonly Page[], here: Edition, editions: readonly Edition[]): string {
  const root = rootFrom(page.path);
  const extras = pages.filter(({ chapter, name }) => chapter === undefined && !name.startsWith("worksheet"));
  return `<!doctype html>
<html lang="en-GB">
${head(page.title, page.lede, root, ["styles", page.path === "" ? "front-page" : "beyond-front"])}
<body data-module="${moduleFor(page)}" data-page="${page.name}">
${siteHeader(page, pages, root, prose.includes('class="unit opening'), languageSwitchHtml(page.path, here, editions))}
<main id="main">
${page.figures.length > 0 ? noScript() : ""}
${prose}${chapterEndHtml(page, pages)}</main>
<footer class="site-footer">
<nav aria-label="${escapeHtml(say("More"))}">${linksTo(extras, root)}
<a href="${root}notices.txt">${escapeHtml(say("Licences"))}</a></nav>
<p>${escapeHtml(say("The idea of the bunny and the flag comes from blinry’s “The Hitchhiker’s Guide to the Mandelbrot Set”, and chapter 1 follows the order of that guide."))}</p>
${translationNoteHtml(page.path, here)}</footer>
</body>
</html>
`;
}

/** `home` is the chapter that holds the figure. */
export function embedHtml(figure: KnownFigure, home: Page | undefined, pages = home ? [home] : []): string {
  const root = "../../";
  const address = home ? `${root}${home.path}#${figure.id}` : root;
  const tasks = new Tasks(figure);
  // A chat program shows this, and the purpose may answer the guess.
  const description = figure.guesses.at(0)?.label.replaceAll("*", "") ?? figure.purpose;
  return `<!doctype html>
<html lang="en-GB" class="alone">
${head(figure.title, description, root, ["styles", "beyond-front", "embed"])}
<body class="embed" data-module="${moduleFor(home)}">
<main data-unit="${figure.id}">
<div class="window">
<header><h1>${escapeHtml(figure.title)}</h1> <a class="quiet" href="${address}" target="_blank">${escapeHtml(say("From the Mandelhop course"))}</a>
${presenterHtml(figure.id, pages)}</header>
${noScript()}
${tasks.guess()}${figureHtml(figure, root)}</div>
${tasks.rest()}</main>
</body>
</html>
`;
}
