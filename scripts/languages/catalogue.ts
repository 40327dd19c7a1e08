/** A language is one gettext file, `languages/CODE.po`. */
import fs from "node:fs";
import path from "node:path";
import type { GetTextTranslation, GetTextTranslations } from "gettext-parser";
import { type Message, messageKey, type Words } from "../../web/languages/translator.ts";
import { ROOT } from "../assemble/folders.ts";
import { compileMessage } from "./messages.ts";
import { withDecimalCommas, withSumsIsolated } from "./numerals.ts";
import { hasWords, type Passage, passageOf, restored } from "./passages.ts";
import { readPo } from "./po-file.ts";
import type { Source } from "./sources.ts";

export const LANGUAGES = path.join(ROOT, "languages");
export const PROSE_CONTEXT = "lesson";

/** `jp` and `cn` look like one, but are countries. */
export const isLanguageCode = (code: string): boolean =>
  /^[a-z]{2,3}(-([A-Z]{2}|[A-Z][a-z]{3}|\d{3}))?$/.test(code) &&
  new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code) !== undefined;

type Customs = Omit<Words, "messages">;

function customsOf(code: string): Customs {
  const locale = new Intl.Locale(code) as Intl.Locale & { textInfo?: unknown; getTextInfo(): unknown };
  // Later versions of Node have the method in place of the property.
  const { direction } = (locale.textInfo ?? locale.getTextInfo()) as { direction: string };
  return { code, decimalComma: (0.5).toLocaleString(`${code}-u-nu-latn`).includes(","), rightToLeft: direction === "rtl" };
}

export class Catalogue {
  readonly customs: Customs;
  readonly file: GetTextTranslations;

  constructor(
    readonly code: string,
    contents: Buffer | string,
  ) {
    this.customs = customsOf(code);
    try {
      this.file = readPo(contents);
    } catch (error) {
      throw new Error(`languages/${code}.po cannot be read: ${(error as Error).message}`);
    }
  }

  /** In its own words: español. */
  get nameInSentence(): string {
    return new Intl.DisplayNames(this.code, { type: "language" }).of(this.code) ?? this.code;
  }

  get name(): string {
    const name = this.nameInSentence;
    return name[0].toLocaleUpperCase(this.code) + name.slice(1);
  }

  get isModelTranslated(): boolean {
    return this.file.headers["X-Model-Translated"] === "yes";
  }

  entry({ english, isProse }: Pick<Source, "english" | "isProse">): GetTextTranslation | undefined {
    const entries = this.file.translations[isProse ? PROSE_CONTEXT : ""] as Record<string, GetTextTranslation> | undefined;
    return entries && Object.hasOwn(entries, english) ? entries[english] : undefined;
  }

  /** Undefined if there is none, or if it is marked as needing work. */
  translation(source: Pick<Source, "english" | "isProse">): string | undefined {
    const entry = this.entry(source);
    return entry?.msgstr[0].trim() && !entry.comments?.flag?.includes("fuzzy") ? entry.msgstr[0] : undefined;
  }

  /** A passage of a lesson, from Markdown to Markdown. */
  passage(source: string): string {
    return this.#rewritten(passageOf(source)) ?? this.#standIn(source) ?? source;
  }

  /** Throws if the build would refuse this source's translation. */
  check(source: Source): void {
    if (source.isProse) this.#rewritten(source);
    else this.words([source]);
  }

  #rewritten(passage: Passage): string | undefined {
    const { english } = passage;
    const numbers = this.customs.decimalComma ? withDecimalCommas(english) : english;
    const translation = hasWords(passage) ? this.translation({ english, isProse: true }) : numbers;
    return translation && this.#checked(translation, () => restored(passage, this.#inOrder(translation)));
  }

  /** What the page needs to say these. */
  words(sources: readonly Source[]): Words {
    const messages = sources.flatMap((source): [string, Message][] => {
      const translation = source.isProse ? undefined : (this.translation(source) ?? this.#standIn(source.english));
      if (translation === undefined) return [];
      return [[messageKey(source.english), this.#checked(translation, () => compileMessage(source.english, translation, this.#inOrder))]];
    });
    return { ...this.customs, messages };
  }

  /** On a page that runs from the right, English must be isolated, or its full stop comes first. A star needs its space. */
  #standIn(english: string): string | undefined {
    return this.customs.rightToLeft ? `\u2066${english.replace(/^\*/, " *").replace(/\*$/, "* ")}\u2069` : undefined;
  }

  readonly #inOrder = (text: string): string => (this.customs.rightToLeft ? withSumsIsolated(text) : text);

  #checked<Result>(translation: string, use: () => Result): Result {
    try {
      return use();
    } catch (error) {
      throw new Error(`languages/${this.code}.po: “${translation}” cannot be used: ${(error as Error).message}.`);
    }
  }
}

export function readCatalogues(): Catalogue[] {
  const files = fs.readdirSync(LANGUAGES).filter((file) => file.endsWith(".po"));
  return files.sort().map((file) => {
    const code = path.basename(file, ".po");
    if (!isLanguageCode(code)) throw new Error(`languages/${file} must be named by its language, as in fr.po or pt-BR.po.`);
    return new Catalogue(code, fs.readFileSync(path.join(LANGUAGES, file)));
  });
}
