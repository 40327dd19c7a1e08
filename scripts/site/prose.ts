/** Renders one page's Markdown, checking it against the figures and the other pages as it goes. */
import type { Token } from "markdown-it";
import { markRuns, tied } from "../../web/lesson/marks.ts";
import { say } from "../../web/runtime/say.ts";
import { answersHtml, contentsHtml, figureHtml, invitationHtml } from "./blocks.ts";
import { classroomHtml, lawnHtml } from "./classroom.ts";
import { markdown, type Page, rootFrom, shortcutIn, trailIn } from "./course.ts";
import type { Figures } from "./figures.ts";
import type { Formulas } from "./formulas.ts";
import { escapeHtml, LessonError } from "./html.ts";
import { resolveLink } from "./links.ts";
import { listingHtml } from "./listing.ts";
import { Tasks } from "./tasks.ts";
import { figureIn, type Unit, unitsOf } from "./units.ts";

export interface Course {
  pages: readonly Page[];
  figures: Figures;
  formulas: Formulas;
}

const colouredText = (prose: string): string =>
  markRuns(prose)
    .map(({ text, mark }) => (mark ? `<span class="${mark}">${escapeHtml(text)}</span>` : escapeHtml(tied(text))))
    .join("");

/** A browser would otherwise let the comma after a formula start the next line, and the Arabic “and” before one end a line. */
const withPunctuationHeld = (html: string): string =>
  html.replace(/([\p{sc=Arabic}ـ]*)<math>.*?<\/math>([.,:;，。、：；،؛]?)/gu, (all, before, after) =>
    before || after ? `<span class="unbroken">${all}</span>` : all,
  );

class Prose {
  /** The line being rendered, from 1. */
  line = 1;
  readonly #shown: string[] = [];
  /** The side note or shortcut that is still open: its first line, and the HTML that closes it. */
  #openNote: { line: number; end: string } | undefined;
  /** Of the unit being rendered, if it has a figure. */
  #tasks: Tasks | undefined;
  #placesGuess = false;

  constructor(
    private readonly page: Page,
    private readonly course: Course,
    private readonly withAnswers = false,
  ) {}

  render(): string {
    const units = unitsOf(this.page.tokens);
    const html = units.map((unit) => this.#unit(unit));
    // The stage stays until the last figure's story is over.
    const act = html.splice(0, units.map(({ figure }) => figure !== undefined).lastIndexOf(true) + 1).join("");
    return (act && `<div class="act">\n${act}</div>\n`) + html.join("");
  }

  #unit({ from, to, figure }: Unit): string {
    const tokens = this.page.tokens.slice(from, to);
    const known = figure && this.course.figures.get(figure.id);
    this.#tasks = known && new Tasks(known);
    this.#placesGuess = tokens.some(({ type, content }) => type === "directive" && /^::guess\s/.test(content));
    const eyebrow = from === 0 && this.page.chapter ? `<p class="eyebrow">${escapeHtml(say("Chapter {number}", { number: this.page.chapter }))}</p>\n` : "";
    const story = eyebrow + tokens.map((_, index) => this.#block(from + index)).join("") + (this.#tasks?.rest() ?? "");
    if (this.#openNote) {
      this.line = this.#openNote.line;
      throw new Error("this side note is never closed with “:::”");
    }
    const looks = ["unit", figure?.look, figure?.look === "opening" && "night", from === 0 && "on-stage"];
    const attributes = figure ? `class="${looks.filter(Boolean).join(" ")}" data-unit="${figure.id}"` : 'class="plain"';
    return `<div ${attributes}><div class="story">\n${story}</div></div>\n`;
  }

  #block(index: number): string {
    const { tokens } = this.page;
    const token = tokens[index];
    if (token.map) this.line = token.map[0] + 1;
    // The security policy forbids the style by which a table's column is aligned.
    token.attrs = token.attrs?.filter(([name]) => name !== "style") ?? null;
    switch (token.type) {
      case "inline":
        return this.#inline(token.children ?? [], tokens[index - 1].type !== "heading_open");
      case "directive":
        return this.#directive(token);
      case "display_formula":
        return `<div class="formula">${this.#formula(token, true)}</div>\n`;
      case "fence":
        return listingHtml(token.info, token.content);
      case "hr":
        return "";
      case "table_open":
        return `<div class="table" role="group" aria-label="${escapeHtml(say("Table"))}" tabindex="0"><table>\n`;
      case "table_close":
        return "</table></div>\n";
      default:
        return token.content
          ? markdown.renderer.render([token], markdown.options, {})
          : markdown.renderer.renderToken(tokens, index, markdown.options);
    }
  }

  #inline(tokens: Token[], coloured: boolean): string {
    const render = (token: Token): string => {
      if (token.type === "softbreak" || token.type === "hardbreak") ++this.line;
      if (token.type === "text" && coloured) return colouredText(token.content);
      if (token.type === "formula") return this.#formula(token, false);
      if (token.type === "blank") return this.#blank(token);
      if (token.type === "image") throw new Error("lessons hold no stored pictures: use a figure");
      if (token.type === "live") {
        const { attributes, text } = this.#live(token.content.trim());
        const isNumber = /^−?\d/.test(text);
        return `<span ${attributes}${isNumber ? ' class="number"' : ""}>${text}</span>`;
      }
      if (token.type === "link_open") {
        const { pages, figures } = this.course;
        const link = resolveLink(String(token.attrGet("href")), this.page, pages, figures);
        if ("data-settings" in link && link.href !== `#${this.#tasks?.figure.id}`) {
          console.warn(`${this.page.file}:${this.line}: warning: “${link.href.slice(1)}” is not on the stage here`);
        }
        token.attrs = Object.entries(link);
      }
      return markdown.renderer.renderInline([token], markdown.options, {});
    };
    return withPunctuationHeld(tokens.map(render).join(""));
  }

  /** A space to write in, which on the answer sheet holds its answer. */
  #blank({ markup, content }: Token): string {
    if (markup === "") return "[[";
    return `<span class="blank${/.{25}|\p{Sentence_Terminal}$/u.test(content) ? " long" : ""}">${this.withAnswers ? escapeHtml(content) : ""}</span>`;
  }

  /** Another page from its first heading on, with its blanks filled in. */
  #answersTo(file: string): string {
    const sheet = this.course.pages.find((page) => page.file.endsWith(`/${file}`) && page !== this.page);
    if (!sheet) throw new Error(`there is no page “${file}”`);
    const filledIn = new Prose(sheet, this.course, true);
    const first = sheet.tokens.findIndex(({ tag }) => tag === "h2");
    return sheet.tokens.map((_, index) => (index < first ? "" : filledIn.#block(index))).join("");
  }

  #formula(token: Token, display: boolean): string {
    if (token.markup === "") throw new Error("malformed formula: its closing $ is missing");
    try {
      const html = this.course.formulas.render(token.content, display, (name) => this.#live(name));
      this.line += token.content.split("\n").length - 1;
      return html;
    } catch (error) {
      throw new Error(`malformed formula: ${(error as Error).message.trim().split("\n")[0]}`);
    }
  }

  /** `name` is a value of the unit's figure or else the latest, and `id.name` one of any figure on the page. */
  #live(reference: string): { attributes: string; text: string } {
    const onStage = this.#tasks?.figure;
    const usual = onStage && Object.hasOwn(onStage.values, reference) ? onStage.id : this.#shown.at(-1);
    const [name, id = usual ?? ""] = reference.split(".").reverse();
    const values = this.page.figures.includes(id) ? this.course.figures.get(id)?.values : undefined;
    if (!values) throw new Error(`the live value “${reference}” belongs to no figure on this page`);
    if (!Object.hasOwn(values, name)) {
      throw new Error(`the figure “${id}” has no value “${name}”, only ${Object.keys(values).join(", ") || "none"}`);
    }
    return { attributes: `data-live="${escapeHtml(name)}" data-of="${id}"`, text: escapeHtml(values[name]) };
  }

  #figure(id: string): string {
    const figure = this.course.figures.get(id);
    if (!figure) throw new Error(`unknown figure “${id}”`);
    if (this.#shown.includes(id)) throw new Error(`the figure “${id}” is already on this page`);
    this.#shown.push(id);
    return (this.#placesGuess ? "" : this.#onStage().guess()) + figureHtml(figure, rootFrom(this.page.path));
  }

  #onStage(id?: string): Tasks {
    if (this.#tasks && (id ?? this.#tasks.figure.id) === this.#tasks.figure.id) return this.#tasks;
    throw new Error(id ? `the figure “${id}” is not on the stage here` : "no figure is on the stage here");
  }

  #note(title: string, after: string | undefined): string {
    this.#openNote = { line: this.line, end: "</div></details>\n" };
    const followsGuess = this.#tasks?.guessIsPlaced && this.#tasks.figure.guesses.length > 0;
    const challenge = after ? ` data-after="${this.#onStage().challengeNamed(after)}"` : "";
    const held = after || followsGuess ? ` data-held-by="${this.#onStage().figure.id}"${challenge}` : "";
    const words = this.#inline(markdown.parseInline(title, {})[0].children ?? [], false);
    return `<details class="maths"${held}><summary><span class="eyebrow">${escapeHtml(say("The maths"))}</span> <span>${words}</span></summary>
<div class="note">\n`;
  }

  #directive(token: Token): string {
    const { pages, figures } = this.course;
    const text = token.content;
    const figure = figureIn(token);
    if (figure) return (figure.look === "opening" ? invitationHtml() : "") + this.#figure(figure.id);
    const [, task, name] = /^::(guess|challenge)\s+(\S+)$/.exec(text) ?? [];
    if (task) return task === "guess" ? this.#onStage(name).guess() : this.#onStage().challenge(name);
    const [, title, after] = /^:::\s*maths\s+(.+?)(?:\s+\{after=(\S+)\})?$/.exec(text) ?? [];
    if (title && !this.#openNote) return this.#note(title, after);
    const shortcut = shortcutIn(token);
    if (shortcut && !this.#openNote) {
      this.#openNote = { line: this.line, end: "</div>\n" };
      return `<div class="shortcut" id="${shortcut}">\n`;
    }
    if (text === ":::" && this.#openNote) {
      const { end } = this.#openNote;
      this.#openNote = undefined;
      return end;
    }
    // A trail is shown at the chapter's end.
    if (trailIn(token)) return "";
    const [, kind, words] = /^::(lawn|answers-to)\s+(.+)$/.exec(text) ?? [];
    if (kind) return kind === "lawn" ? lawnHtml(words, this.withAnswers) : this.#answersTo(words);
    const forClass = classroomHtml(text, this.page, pages, figures);
    if (forClass) return forClass;
    if (text === "::contents") return contentsHtml(this.page, pages, figures);
    if (text === "::answers") return answersHtml(this.page, pages, figures);
    throw new Error(`“${text}” is not a directive that can stand here`);
  }
}

/** Throws a LessonError at the first mistake. */
export function renderProse(page: Page, course: Course): string {
  const prose = new Prose(page, course);
  try {
    return prose.render();
  } catch (error) {
    throw new LessonError(page.file, prose.line, (error as Error).message);
  }
}
