import assert from "node:assert/strict";
import { test } from "node:test";
import { address, openExplorer, settled } from "../explorer/explorer.mjs";
import { useSite } from "../support/index.mjs";
import { catalogues, strangersIn } from "../support/languages.mjs";

const site = await useSite();
const WIDE = { viewport: { width: 1100, height: 600 }, deviceScaleFactor: 0.5 };
const [FLAG, PLACES, , RULE, SHARE] = [0, 1, 2, 3, 4];

const openIn = (code, link, options = WIDE) =>
  openExplorer({ open: (path, settings) => site.open(code + path, settings) }, link, options);

/** A twin's id ends in its English name. */
const twin = (page, name) => page.locator(`[data-id$="/${name}"]`);

async function click(page, control) {
  await control.click();
  await settled(page);
}

const openPanel = (page, index) => click(page, page.locator('[data-id="dock"] button').nth(index));

async function type(page, name, text) {
  await twin(page, name).fill(text);
  await twin(page, name).press("Enter");
  await settled(page);
}

test("in Arabic every bar, panel, inset and notice stands where the English one's mirror image does", async () => {
  const sides = {};
  for (const code of ["", "ar/"]) {
    const page = await openIn(code, "re=-0.12&im=0.75&zoom=6&flag=-0.12,0.75");
    await openPanel(page, FLAG);
    sides[code] = await page
      .locator('[data-id="lawn"], .scroller, #notices, :is([data-id="dock"], [data-id="history-bar"], [data-id="zoom-bar"]) button')
      .evaluateAll((twins) => twins.map((one) => one.getBoundingClientRect().toJSON()));
    await page.close();
  }
  assert.ok(sides[""].length >= 14);
  for (const [index, { left }] of sides[""].entries()) {
    assert.ok(Math.abs(WIDE.viewport.width - sides["ar/"][index].right - left) <= 2, `box ${index}`);
  }
});

test("in Spanish exact numbers are shown and taken with a decimal comma", async () => {
  const page = await openIn("es/", "re=0.5&im=1.5&zoom=0.1&julia=-0.8,0.156&flag=0.25,-0.5&rule=z^2%2Bc&fence=2.5");
  await openPanel(page, FLAG);
  assert.equal(await page.locator(".readout").textContent(), "0,25 - 0,5i");
  await click(page, page.locator('[data-id="place-bar"] button'));
  assert.equal(await page.locator(".readout").textContent(), "0,5 + 1,5i");
  await openPanel(page, RULE);
  assert.equal(await twin(page, "The fence’s distance").inputValue(), "2,5");
  assert.equal(await twin(page, "The Julia set’s flag").inputValue(), "-0,8 + 0,156i");
  await type(page, "The Julia set’s flag", "-0,7 + 0,156i");
  assert.equal((await address(page)).julia, "-0.7,0.156");
  await openPanel(page, PLACES);
  await type(page, "Go to", "-1,25");
  assert.equal((await address(page)).flag, "-1.25,0");
  await page.close();
});

test("in German what was typed is quoted with German marks", async () => {
  const page = await openIn("de/", "zoom=viel");
  assert.match(await page.locator("#error").textContent(), /„viel“/);
  await page.close();
});

/** Runs in the page. */
function cutShort() {
  const pen = document.createElement("canvas").getContext("2d");
  const hints = [...document.querySelectorAll("dialog [placeholder]")].filter((box) => {
    const { font, paddingLeft } = getComputedStyle(box);
    pen.font = font;
    return pen.measureText(box.placeholder).width > box.clientWidth - 2 * parseFloat(paddingLeft);
  });
  const labels = [...document.querySelectorAll("dialog, dialog :is(label, button)")].filter((one) => one.scrollWidth > one.clientWidth + 1);
  return [...hints.map((box) => box.placeholder), ...labels.map((one) => one.textContent)];
}

for (const catalogue of catalogues) {
  test(`${catalogue.code}: the export dialogs fit, and neither they nor a refused file's error have English`, async () => {
    const strangers = strangersIn(catalogue);
    const page = await openIn(`${catalogue.code}/`, "re=3&im=3&zoom=4&flag=3,3");
    await openPanel(page, SHARE);
    for (const name of ["Save a picture…", "Save a zoom video…", "Save the path as CSV…"]) {
      await twin(page, name).click();
      assert.deepEqual(strangers(await page.locator("dialog").innerText()), [], name);
      assert.deepEqual(await page.evaluate(cutShort), [], name);
      await page.keyboard.press("Escape");
    }
    await openPanel(page, PLACES);
    await type(page, "Go to", "Re: 0\nIm: 0\nZoom: 1\nFractalType: 12");
    assert.deepEqual(strangers(await page.locator("#error:not(:empty)").textContent()), ["fractaltype"]);
    await page.close();
  });
}
