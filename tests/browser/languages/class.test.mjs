// The pages round the course, in other languages and scripts.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { SITE } from "../../../scripts/assemble/folders.ts";
import { readEditions } from "../../../scripts/languages/pages.ts";
import { notFoundPage } from "../../../scripts/publish/not-found.ts";
import { linkOf, workOf } from "../../node/classroom/pupils.mjs";
import { QUICK } from "../course/chapter.mjs";
import { useSite } from "../support/index.mjs";
import { CODES } from "../support/languages.mjs";

const site = await useSite();

/** Runs in the page. Whether the text's last letter stands to the right of its first. */
function runsFromLeft(node) {
  const text = document.createTreeWalker(node, NodeFilter.SHOW_TEXT).nextNode();
  const [first, last] = [0, text.length - 1].map((at) => {
    const range = new Range();
    range.setStart(text, at);
    range.setEnd(text, at + 1);
    return range.getBoundingClientRect().x;
  });
  return last > first;
}

const classOf = (code, work, options) => site.open(`${code}/class/${new URL(linkOf(work)).hash}`, { ...QUICK, ...options });

test("a pupil's name and sentences keep their own direction", async () => {
  for (const [code, name, sentence, fromLeft] of [["ar", "Ada B.", "+ c", true], ["de", "ليلى!", "يبقى!", false]]) {
    const page = await classOf(code, workOf(name, { sentences: [sentence] }));
    await page.locator('[value="sentences"]').check();
    await page.locator(".pupil").click();
    for (const part of [".pupil", ".sentences td", "dialog h2", "dialog .sentence b"]) {
      assert.equal(await page.locator(part).first().evaluate(runsFromLeft), fromLeft, `${code}: ${part}`);
    }
    await page.close();
  }
});

test("the CSV's headings have no stray commas, and no signs that a spreadsheet draws as boxes", async () => {
  for (const code of CODES) {
    const page = await classOf(code, workOf("Ada"));
    const [file] = await Promise.all([page.waitForEvent("download"), page.locator('[data-part="csv"]').click()]);
    assert.doesNotMatch(fs.readFileSync(await file.path(), "utf8"), /[\u2066-\u2069]|,…|"，/, code);
    await page.close();
  }
});

test("the worksheet has whole lines for its sentences and fits one sheet, and no numeral of the contents covers its title", async () => {
  const page = await site.open("contents/", QUICK);
  for (const code of CODES) {
    await page.goto(`${site.url}${code}/worksheet/`);
    assert.equal(await page.locator(".blank.long").count(), 2, code);
    assert.match((await page.pdf({ format: "Letter" })).toString("latin1"), /\/Count 1\s/, code);
    await page.goto(`${site.url}${code}/contents/`);
    const [numeral, title] = await Promise.all([".numeral", "a"].map((part) => page.locator(`.contents ${part}`).first().boundingBox()));
    assert.ok(numeral.x >= title.x + title.width || title.x >= numeral.x + numeral.width, code);
  }
  await page.close();
});

test("a wrong address is answered in the language that it is under, and leads to that course", async () => {
  const body = notFoundPage(new URL(site.url).pathname, `assets/${fs.readdirSync(path.join(SITE, "assets"))[0]}/`, readEditions());
  const prepare = (fresh) => fresh.route("**/*nowhere*", (route) => route.fulfill({ contentType: "text/html", body }));
  const page = await site.open("nowhere", { ...QUICK, prepare });
  for (const [address, language, heading, home] of [
    ["de-nowhere", "en-GB ", /hopped off/, ""],
    ["de/colour/nowhere", "de ltr", /davongehüpft/, "de/"],
    ["ar/nowhere", "ar rtl", /الصفحة/, "ar/"],
  ]) {
    await page.goto(site.url + address);
    assert.equal(await page.evaluate(() => `${document.documentElement.lang} ${document.dir}`), language);
    assert.match(await page.getByRole("heading").textContent(), heading);
    assert.equal(await page.getByRole("listitem").getByRole("link").first().evaluate(({ href }) => href), site.url + home);
  }
  await page.close();
});
