// ./run words: lists what each language lacks. Given codes, it first makes those languages' files, or updates them.
import fs from "node:fs";
import path from "node:path";
import { Catalogue, isLanguageCode, LANGUAGES, readCatalogues } from "./catalogue.ts";
import { readSources, type Source } from "./sources.ts";
import { updated } from "./update.ts";

/** A new language lacks thousands, which would bury the faults. */
const MOST_LISTED = 40;

function update(code: string, sources: readonly Source[]): void {
  if (!isLanguageCode(code)) throw new Error(`“${code}” is not a language's code, such as fr or pt-BR.`);
  const file = path.join(LANGUAGES, `${code}.po`);
  const catalogue = new Catalogue(code, fs.existsSync(file) ? fs.readFileSync(file) : "");
  fs.writeFileSync(file, updated(catalogue, sources));
}

/** Why the build would refuse this translation, if it would. */
function fault(catalogue: Catalogue, source: Source): string[] {
  try {
    catalogue.check(source);
    return [];
  } catch (error) {
    return [(error as Error).message];
  }
}

function report(catalogue: Catalogue, sources: readonly Source[]): void {
  const missing = sources.filter((source) => catalogue.translation(source) === undefined);
  const faults = sources.flatMap((source) => fault(catalogue, source));
  console.log(`languages/${catalogue.code}.po (${catalogue.name}): ${missing.length} of ${sources.length} missing`);
  for (const { files, english } of missing.slice(0, MOST_LISTED)) console.log(`  ${files[0]}: ${JSON.stringify(english)}`);
  if (missing.length > MOST_LISTED) console.log(`  … and ${missing.length - MOST_LISTED} more, which are empty or marked as needing work`);
  for (const sentence of faults) console.error(`  ${sentence}`);
  if (faults.length > 0) process.exitCode = 1;
}

try {
  const codes = process.argv.slice(2);
  const sources = readSources();
  for (const code of codes) update(code, sources);
  for (const catalogue of readCatalogues()) if (codes.length === 0 || codes.includes(catalogue.code)) report(catalogue, sources);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
