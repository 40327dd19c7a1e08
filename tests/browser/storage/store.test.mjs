// The Store class on the browser's real localStorage.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useScript } from "../support/script.mjs";

const site = await useScript(`
  import { Store } from "./web/runtime/storage.ts";
  const text = (data, version) => (version === 1 ? data.text : typeof data === "string" ? data : undefined);
  window.notes = new Store({ name: "notes", version: 2, parse: text });
  const union = (theirs, ours) => [...new Set([...theirs, ...ours])].sort((a, b) => a - b);
  window.cells = new Store({ name: "cells", version: 1, parse: (data) => data.map(Number), merge: union });`);

async function twoTabs() {
  const first = await site.open();
  const second = await first.context().newPage();
  await second.goto(site.url);
  return [first, second];
}

const values = (page) => page.evaluate(() => window.notes.entries().map(([, value]) => value));

test("records survive a reload in the order in which they were added", async () => {
  const page = await site.open();
  const added = Array.from({ length: 50 }, (_, index) => `note ${index}`);
  await page.evaluate((texts) => texts.forEach((text) => window.notes.add(text)), added);
  await page.reload();
  assert.deepEqual(await values(page), added);
});

test("an earlier version's record is read", async () => {
  const page = await site.open();
  await page.evaluate(() => localStorage.setItem("mandelhop:notes:a", '{"version":1,"data":{"text":"old"}}'));
  assert.deepEqual(await values(page), ["old"]);
});

test("a corrupt or later record hides no other, and is never overwritten", async () => {
  const page = await site.open();
  const unreadable = ["{broken", "null", "", '{"version":2,"data":7}', '{"version":3,"data":"later"}'];
  const found = await page.evaluate((texts) => {
    window.notes.add("good");
    texts.forEach((text, index) => localStorage.setItem(`mandelhop:notes:bad${index}`, text));
    window.notes.add("also good");
    const before = { values: window.notes.entries().map(([, value]) => value), damaged: window.notes.damaged() };
    texts.forEach((_, index) => window.notes.set(`bad${index}`, "new"));
    return { before, everything: Object.values(localStorage) };
  }, unreadable);
  assert.deepEqual(found.before, { values: ["good", "also good"], damaged: 5 });
  for (const text of unreadable) assert.ok(found.everything.includes(text), text);
});

test("with storage full, old records stay, the new one is held, and it is saved once there is room", async () => {
  const page = await site.open();
  const result = await page.evaluate(() => {
    window.notes.add("before");
    for (let size = 1 << 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
    return window.notes.add("while full");
  });
  assert.equal(result.saved, false);
  assert.match(result.message, /storage is full/);
  assert.deepEqual(await values(page), ["before", "while full"]);

  await page.evaluate(() => {
    localStorage.removeItem("filler0");
    window.notes.add("after");
  });
  await page.reload();
  assert.deepEqual(await values(page), ["before", "while full", "after"]);
});

test("with storage blocked, records are held for the visit and the reader is told", async () => {
  const refuse = () => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  };
  const page = await site.open("", { prepare: (opening) => opening.addInitScript(refuse) });
  assert.match((await page.evaluate(() => window.notes.add("held"))).message, /does not let the page save/);
  assert.deepEqual(await values(page), ["held"]);
  await page.evaluate(() => window.notes.clear());
  assert.deepEqual(await values(page), []);
});

test("two tabs adding records at once lose none", async () => {
  const tabs = await twoTabs();
  const addMany = (tab) => Array.from({ length: 200 }, (_, index) => window.notes.add(`${tab} ${index}`));
  await Promise.all(tabs.map((page, tab) => page.evaluate(addMany, tab)));
  for (const page of tabs)
    await page.waitForFunction(() => window.notes.entries().length === 400, null, { polling: 50 });
  assert.equal(new Set(await values(tabs[0])).size, 400);
});

test("two tabs changing one record at once end with both changes", async () => {
  const tabs = await twoTabs();
  const paint = async (tab) => {
    for (let cell = tab; cell < 200; cell += 2) {
      window.cells.set("lawn", [cell]);
      await new Promise((resolve) => setTimeout(resolve));
    }
  };
  await Promise.all(tabs.map((page, tab) => page.evaluate(paint, tab)));
  for (const page of tabs)
    await page.waitForFunction(() => window.cells.get("lawn").length === 200, null, { polling: 50 });
  assert.deepEqual(await tabs[1].evaluate(() => window.cells.get("lawn")), [...Array(200).keys()]);
});

test("a save that crossed another tab's is merged back, but a removal stands", async () => {
  const [first, second] = await twoTabs();
  await first.evaluate(() => window.cells.set("lawn", [1]));
  await second.waitForFunction(() => window.cells.get("lawn"));
  await second.evaluate(() => localStorage.setItem("mandelhop:cells:lawn", '{"version":1,"data":[2]}'));
  await second.waitForFunction(() => String(window.cells.get("lawn")) === "1,2");

  await second.evaluate(() => {
    window.cells.remove("lawn");
    window.cells.set("lawn", [3]);
  });
  await first.waitForFunction(() => window.cells.get("lawn")?.includes(3), null, { polling: 50 });
  assert.deepEqual(await first.evaluate(() => window.cells.get("lawn")), [3]);
});

test("the browser is asked to keep the data once there is some, and its refusal is no error", async () => {
  const refuse = () => {
    window.asked = 0;
    StorageManager.prototype.persist = () => Promise.reject(new Error(`Refusal ${++window.asked}`));
  };
  const page = await site.open("", { prepare: (tab) => tab.addInitScript(refuse) });
  assert.equal(await page.evaluate(() => (window.notes.entries(), window.asked)), 0);
  assert.equal(await page.evaluate(() => (window.notes.add("a"), window.cells.set("b", [1]), window.asked)), 1);
});

test("saving works where the browser cannot be asked to keep the data", async () => {
  const page = await site.open("", { prepare: (tab) => tab.addInitScript(() => delete Navigator.prototype.storage) });
  assert.equal(await page.evaluate(() => window.notes.add("a").saved), true);
});
