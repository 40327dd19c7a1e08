/** Adds the links in pasted text and dropped files to the class, and says what became of each. */
import { say } from "../runtime/say.ts";
import { LinkError, unpackWork } from "../lesson/hand-in/link.ts";
import { breathe } from "./breathe.ts";
import { findLinks, type Found, textOf } from "./find-links.ts";
import { type Pupil, pupilsOf } from "./pupils.ts";
import { MOST_HAND_INS, Register } from "./register.ts";

export interface Report {
  news: string[];
  problems: string[];
  /** Whether any link at all was found. */
  anyLinks: boolean;
}

const LARGEST_FILE = 20_000_000;
const BARE_ADDRESS = say(
  "This is the address of the hand-in page, with no work in it. Ask the pupil to press “Copy the link”.",
);
const FULL = say(
  "A class holds up to {most} hand-ins, so the rest were left out. Save the CSV, clear the class and add them again.",
  { most: MOST_HAND_INS },
);

async function linksIn(source: string | File): Promise<Found[]> {
  if (typeof source === "string") return findLinks(source);
  if (source.size > LARGEST_FILE)
    throw new LinkError(say("It is over 20 MB, which is too large to be a list of links."));
  const bytes = await source.arrayBuffer().catch(() => {
    throw new LinkError(say("It cannot be read. If it is a folder, drop the files inside it."));
  });
  const text = textOf(new Uint8Array(bytes));
  if (text === undefined)
    throw new LinkError(say("It is not plain text. Unzip it, or open it and copy the links in it."));
  return findLinks(text);
}

function replacements(pupils: Pupil[], fresh: Set<string>): string[] {
  return pupils
    .filter(({ handIns }) => handIns.length > 1 && handIns.some(({ id }) => fresh.has(id)))
    .map(({ name, handIns }) =>
      fresh.has(handIns[0].id)
        ? say("{name} has handed in again, and the later one replaces the earlier.", { name })
        : say("{name} already has a later hand-in, which stays.", { name }),
    );
}

export async function takeIn(sources: (string | File)[], register: Register): Promise<Report> {
  const room = MOST_HAND_INS - (await register.read()).handIns.length;
  const [fresh, known, problems] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let anyLinks = false;
  const complain = (where: string, { message: problem }: LinkError, name = ""): unknown =>
    problems.add(name ? say("{where} ({name}): {problem}", { where, name, problem }) : say("{where}: {problem}", { where, problem }));

  async function take({ fragment, line, before }: Found, file: string): Promise<void> {
    const id = Register.idOf(fragment);
    await breathe();
    try {
      if (fragment === "") throw new LinkError(BARE_ADDRESS);
      if (register.has(fragment)) return void (fresh.has(id) || known.add(id));
      if (fresh.size >= room) return void problems.add(FULL);
      const result = register.add(fragment, await unpackWork(fragment));
      fresh.add(id);
      if (!result.saved) problems.add(`${result.message} ${say("Save the CSV now.")}`);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      const whose = error.whose || before;
      const where = file ? say("{file}, line {line}", { file, line }) : say("Line {line}", { line });
      complain(where, error, whose);
    }
  }

  for (const source of sources) {
    const file = typeof source === "string" ? "" : source.name;
    try {
      const links = await linksIn(source);
      if (links.length === 0)
        throw new LinkError(say("There is no hand-in link in it. One has “hand-in/#v” in its address."));
      anyLinks = true;
      for (const link of links) await take(link, file);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      complain(file || say("The text"), error);
    }
  }
  const news = [
    fresh.size > 0 ? say("Added {count, plural, one {# hand-in} other {# hand-ins}}.", { count: fresh.size }) : "",
    known.size > 0 ? say("{count, plural, one {# was} other {# were}} here already.", { count: known.size }) : "",
    ...replacements(pupilsOf((await register.read()).handIns), fresh),
  ];
  return { news: news.filter(Boolean), problems: [...problems], anyLinks };
}
