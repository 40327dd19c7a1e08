import { type GetTextTranslation, type GetTextTranslations, po } from "gettext-parser";
import { type Catalogue, PROSE_CONTEXT } from "./catalogue.ts";
import { keyOf, type Source } from "./sources.ts";

type Table = GetTextTranslations["translations"];

const entriesOf = (table: Table): GetTextTranslation[] => Object.values(table).flatMap((context) => Object.values(context));
const keyOfEntry = ({ msgid, msgctxt }: GetTextTranslation): string => keyOf({ english: msgid, isProse: Boolean(msgctxt) });

function tableOf(entries: GetTextTranslation[]): Table {
  const table: Table = { [PROSE_CONTEXT]: {}, "": {} };
  for (const entry of entries) table[entry.msgctxt ? PROSE_CONTEXT : ""][entry.msgid] = entry;
  return table;
}

/** The file with an entry for each source. A translation whose English has changed is kept at the end, in case it returns. */
export function updated(catalogue: Catalogue, sources: readonly Source[]): Buffer {
  const { headers, translations, obsolete = {} } = catalogue.file;
  const setAside = new Map(entriesOf(obsolete).map((entry) => [keyOfEntry(entry), entry]));
  const current = sources.map((source): GetTextTranslation => {
    const old = catalogue.entry(source) ?? setAside.get(keyOf(source));
    return {
      msgctxt: source.isProse ? PROSE_CONTEXT : undefined,
      msgid: source.english,
      msgstr: old?.msgstr ?? [""],
      comments: { ...old?.comments, reference: source.files[0], extracted: source.notes.join("\n") },
    };
  });
  const used = new Set(sources.map(keyOf));
  const unused = [translations, obsolete].flatMap(entriesOf).filter((entry) => entry.msgid && entry.msgstr[0] && !used.has(keyOfEntry(entry)));
  const header = catalogue.entry({ english: "", isProse: false }) ?? { msgid: "", msgstr: [""] };
  const file = {
    charset: "utf-8",
    headers: { ...headers, Language: catalogue.code, "Content-Type": "text/plain; charset=utf-8" },
    translations: tableOf([header, ...current]),
    obsolete: tableOf(unused),
  };
  return po.compile(file, { foldLength: 0 });
}
