/** The HTML for a class: the page that hands work in, the class page, clearing a device, and the worksheet's lawn. */
import { LONGEST_NAME, LONGEST_SENTENCE } from "../../web/lesson/hand-in/work.ts";
import type { Outline } from "../../web/lesson/hand-in/outline.ts";
import { unfinished } from "../../web/lesson/hand-in/wording.ts";
import { say } from "../../web/runtime/say.ts";
import { type Page, rootFrom } from "./course.ts";
import type { Figures } from "./figures.ts";
import { escapeHtml } from "./html.ts";
import { outlineOf } from "./outline.ts";

const outlineAttribute = (outline: Outline): string => `data-outline="${escapeHtml(JSON.stringify(outline))}"`;

function handInHtml(outline: Outline, root: string): string {
  const blanks = outline.sentences.map((sentence) => {
    const fields = sentence.map(({ lead, index }) => {
      const attributes = `name="sentence-${index}" maxlength="${LONGEST_SENTENCE}" autocomplete="off" autocapitalize="off"`;
      const field =
        sentence.length > 1 ? `<input type="text" ${attributes}>` : `<textarea rows="2" ${attributes}></textarea>`;
      return `<label>${escapeHtml(unfinished(lead))} ${field}</label>`;
    });
    return `<p class="blanks">${fields.join("")}</p>\n`;
  });
  return `<div class="hand-in" ${outlineAttribute(outline)}>
<noscript><p class="notice">${escapeHtml(say("JavaScript is off, so this page can neither make a link nor show one."))}</p></noscript>
<div data-part="making" hidden>
<p><label>${escapeHtml(say("Your name"))} <input type="text" name="name" maxlength="${LONGEST_NAME}" autocomplete="off"></label></p>
<h2>${escapeHtml(say("In your own words"))}</h2>
${blanks.join("")}<h2>${escapeHtml(say("Your best find"))}</h2>
<p><label>${escapeHtml(say("Paste the address of a place from the explorer"))}
<input type="text" name="place" inputmode="url" autocomplete="off" autocapitalize="off" spellcheck="false"></label>
<select data-part="places" aria-label="${escapeHtml(say("Or choose a place"))}"><option>${escapeHtml(say("Or choose a place…"))}</option></select></p>
<p class="problem" role="status" data-part="place-problem"></p>
<ul class="cards" data-part="place"></ul>
<h2>${escapeHtml(say("Send it"))}</h2>
<textarea readonly rows="3" aria-label="${escapeHtml(say("Your link"))}" data-part="link"></textarea>
<p class="problem" role="status"><span data-part="advice"></span> <span data-part="unsaved"></span></p>
<p class="tools"><button type="button" class="button main" data-part="copy">${escapeHtml(say("Copy the link"))}</button>
<button type="button" class="button" data-part="save">${escapeHtml(say("Save as a file"))}</button> <span role="status" data-part="sent"></span></p>
</div>
<p class="notice" data-part="opened" hidden>${escapeHtml(say("You have opened a link to handed-in work. Your own drawings and progress stay as they are."))}
<a href="${root}class/" data-part="to-class">${escapeHtml(say("Add it to your class."))}</a> <a href="./">${escapeHtml(say("Hand in your own work."))}</a></p>
<p class="problem" role="alert" data-part="problem"></p>
<div data-part="work" hidden>
<h2 data-part="whose">${escapeHtml(say("The work"))}</h2>
<p data-part="when"></p>
<div data-part="contents"></div>
</div>
</div>\n`;
}

function classHtml(outline: Outline): string {
  const views = {
    marks: say("Marks"),
    guesses: say("Guesses"),
    sentences: say("Sentences"),
    set: say("Our set"),
    finds: say("Finds"),
  };
  const tabs = Object.entries(views).map(
    ([value, words], n) =>
      `<label><input type="radio" name="view" value="${value}"${n === 0 ? " checked" : ""}><span>${escapeHtml(words)}</span></label>`,
  );
  return `<div class="class" ${outlineAttribute(outline)} aria-busy="true">
<noscript><p class="notice">${escapeHtml(say("JavaScript is off, so this page cannot read hand-ins."))}</p></noscript>
<div class="intake" data-part="intake" hidden>
<textarea rows="1" aria-label="${escapeHtml(say("Paste links here"))}" placeholder="${escapeHtml(say("Paste links here"))}" spellcheck="false"></textarea>
<button type="button" class="button main" data-part="add" hidden>${escapeHtml(say("Add"))}</button>
<button type="button" class="button" data-part="choose">${escapeHtml(say("Choose files"))}</button><input type="file" multiple hidden>
</div>
<div role="status"><p tabindex="-1" data-part="news"></p><ul class="problem" data-part="problems"></ul></div>
<p class="problem" data-part="unreadable"></p>
<p class="tools" data-part="removed" hidden><button type="button" class="button" data-part="undo"></button>
<button type="button" class="quiet" data-part="delete">${escapeHtml(say("Delete for good"))}</button></p>
<div data-part="class" hidden>
<div class="tools toolbar"><div class="choice" role="radiogroup" aria-label="${escapeHtml(say("View"))}" data-part="views">${tabs.join("")}</div>
<b data-part="size"></b> <button type="button" class="button" data-part="csv">${escapeHtml(say("Save CSV"))}</button>
<button type="button" class="quiet" data-part="clear">${escapeHtml(say("Clear the class"))}</button></div>
<div data-part="view"></div>
</div>
</div>\n`;
}

const deviceHtml = (): string => `<section class="device" aria-label="${escapeHtml(say("This device"))}" hidden>
<h2>${escapeHtml(say("Sharing this device?"))}</h2>
<p>${escapeHtml(say("Hand in first. Clearing takes away your drawings, progress, answers, bookmarks, rules and programs. For a week they can be brought back here."))}</p>
<p class="tools"><button type="button" class="button" data-extent="everything">${escapeHtml(say("Clear this device for the next pupil"))}</button>
<button type="button" class="quiet" data-extent="progress">${escapeHtml(say("Reset my progress only"))}</button></p>
<p role="status" tabindex="-1"></p>
<ul></ul>
</section>\n`;

const BLOCKS: Partial<Record<string, (outline: Outline, root: string) => string>> = {
  "::hand-in": handInHtml,
  "::class": classHtml,
  "::device": deviceHtml,
};

/** Undefined for any other directive. Each block brings its own script and styles, so that no other page loads them. */
export function classroomHtml(
  directive: string,
  here: Page,
  pages: readonly Page[],
  figures: Figures,
): string | undefined {
  const root = rootFrom(here.path);
  const block = BLOCKS[directive]?.(outlineOf(pages, figures), root);
  return (
    block &&
    `<link rel="stylesheet" href="${root}assets/classwork.css">
<script type="module" src="${root}assets/${directive.slice(2)}.js"></script>\n${block}`
  );
}

/** `::lawn A=1,0.5 B=-1,0?`: squared paper with named places. One with a `?` is drawn only on the answer sheet. */
export function lawnHtml(places: string, withAnswers: boolean): string {
  const at = (re: number, im: number): [number, number] => [100 + 45 * re, 78 - 45 * im];
  const text = ([x, y]: [number, number], words: string, look: string): string =>
    `<text x="${x}" y="${y}" class="${look}">${words}</text>`;
  const parts = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((half) => {
    const [x, y] = at(half / 2, half / 2);
    const lines = `<path d="M${x} 4V152${Math.abs(half) < 4 ? `M4 ${y}H196` : ""}" class="${half === 0 ? "axis" : "rule"}"/>`;
    const number = String(half / 2).replace("-", "−");
    const up = Math.abs(half) === 2 ? text([91, y + 3], `${number.replace("1", "")}i`, "number") : "";
    return lines + (half % 2 === 0 ? text([x - 6, 88], number, "number") : "") + up;
  });
  for (const place of places.trim().split(/\s+/)) {
    const [, name, re, im, asked] = /^([A-Z])=(-?[\d.]+),(-?[\d.]+)(\??)$/.exec(place) ?? [];
    if (!name) throw new Error(`“${place}” is not a place on the lawn, such as A=1,-0.5`);
    const [x, y] = at(Number(re), Number(im));
    const dot = `<circle cx="${x}" cy="${y}" r="2.6"/>${text([x + 8, y - 4], name, "name")}`;
    if (withAnswers || !asked) parts.push(asked ? `<g class="answer">${dot}</g>` : dot);
  }
  return `<svg class="paper-lawn" viewBox="0 0 200 156" role="img" aria-label="${escapeHtml(say("A lawn with places marked"))}">${parts.join("")}</svg>\n`;
}
