import assert from "node:assert/strict";
import { test } from "node:test";
import { AxeBuilder } from "@axe-core/playwright";
import { useSite } from "../support/index.mjs";
import { assertNear, button, drag, enter, goTo, key, openExplorer, press, screen, settled, until } from "./explorer.mjs";

const site = await useSite();
const EDITOR = "Your own…";
const PANELS = ["Flag", "Places", "Colours", EDITOR, "Rule", "Share", "Help", /where you are/];
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const focusedName = (page) => page.evaluate(() => document.activeElement.getAttribute("aria-label"));

/** The controls that stick out of the screen sideways, or lie on one another. */
function misplaced(page) {
  return page.evaluate(() => {
    const boxes = (selector) =>
      [...document.querySelectorAll(selector)].map((e) => [e.dataset.id ?? e.id, e.getBoundingClientRect()]);
    const groups = boxes('#controls > :not([data-id="flag"]), #error:not(:empty)');
    const overlap = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    return [
      ...boxes("#controls *").filter(([, box]) => box.left < 0 || box.right > innerWidth + 1),
      ...groups.filter(([, box]) => box.top < 0 || box.bottom > innerHeight),
      ...groups.filter(([id, box]) => groups.some(([other, second]) => other !== id && overlap(box, second))),
    ].map(([id]) => id);
  });
}

for (const [colorScheme, viewport] of [
  ["light", { width: 320, height: 568 }],
  ["dark", { width: 568, height: 320 }],
]) {
  test(`every panel fits ${viewport.width}×${viewport.height} and passes axe-core, ${colorScheme}`, async () => {
    const page = await openExplorer(site, "re=-0.5&im=0.5&zoom=6", { colorScheme, viewport, hasTouch: true });
    const paper = (await screen(page)).at(56, 14);
    assert.equal(paper[0] > 128, colorScheme === "light");
    for (const name of [undefined, ...PANELS]) {
      if (name === EDITOR) await press(page, "Colours");
      if (name) await press(page, name);
      assert.deepEqual(await misplaced(page), [], `with ${name}`);
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`),
        [],
        `with ${name}`,
      );
      if (name) await press(page, "Close");
    }
    await page.close();
  });
}

test("an error covers no control, however long it is and wherever the panel stands", async () => {
  const page = await openExplorer(site);
  await press(page, "Places");
  await enter(page, "Go to", `https://example.org/${"a long way/".repeat(20)}`);
  for (const [width, height] of [[800, 500], [568, 320], [320, 568]]) {
    await page.setViewportSize({ width, height });
    await until(async () => (await page.locator("#canvas").getAttribute("width")) === String(width), "the new size");
    await settled(page);
    assert.ok(await page.locator("#error").isVisible());
    assert.deepEqual(await misplaced(page), [], `at ${width}×${height}`);
  }
  await page.close();
});

test("at 800×500 the flag's panel shows both searches without scrolling", async () => {
  const page = await openExplorer(site, "", { viewport: { width: 800, height: 500 } });
  await press(page, "Flag");
  const panel = await page.getByRole("region").boundingBox();
  const last = await button(page, "The nearest small copy").boundingBox();
  assert.ok(last.y + last.height <= panel.y + panel.height);
  await page.close();
});

test("Tab reaches every control and then leaves, and a panel takes and returns the focus", async () => {
  const page = await openExplorer(site, "flag=-1,0");
  const visited = [];
  do {
    await page.keyboard.press("Tab");
    visited.push(await focusedName(page));
  } while (visited.at(-1) !== null && visited.length < 40);
  assert.equal(visited.pop(), null, "the focus never left");
  assert.equal(visited.length, 1 + (await page.locator("#controls :is(a, button)").count()));

  await button(page, "Colours").focus();
  await key(page, "Enter");
  assert.equal(await focusedName(page), "Colours");
  await key(page, "Tab", "Space");
  assert.equal(await button(page, "Bands").getAttribute("aria-pressed"), "true");
  await key(page, "Escape");
  assert.equal(await page.evaluate(() => document.activeElement.getAttribute("aria-expanded")), "false");

  const handle = page.locator('[data-handle="flag"]');
  const before = await handle.boundingBox();
  await handle.press("ArrowLeft");
  await settled(page);
  assert.ok(Math.abs((await handle.boundingBox()).x - before.x + 8) <= 1);
  await page.close();
});

test("the controls grow with the reader's text, and a long panel scrolls with its paint", async () => {
  const page = await openExplorer(site, "", { viewport: { width: 700, height: 640 } });
  await page.evaluate(() => {
    document.documentElement.style.fontSize = "200%";
  });
  await until(async () => (await button(page, "Undo").boundingBox()).height === 88, "larger buttons");
  await press(page, "Colours");
  assert.deepEqual(await misplaced(page), []);

  await press(page, "Meadow");
  assert.ok((await page.getByRole("region").evaluate((panel) => panel.scrollTop)) > 0);
  const { x, y, height } = await button(page, "Meadow").boundingBox();
  const [red, green] = (await screen(page)).at(Math.round(x + 12), Math.round(y + height * 0.7));
  assert.ok(red < 128 && green > red, "the chosen button is painted green where its twin is");
  await page.close();
});

test("with reduced motion a move has no frames in between", async () => {
  const page = await openExplorer(site, "re=0&im=1&zoom=1e6");
  await button(page, "Home").click();
  assert.equal(await button(page, /where you are/).getAttribute("aria-label"), "Zoom 1.5: where you are");
  await page.close();
});

test("on a phone the flag's sheet leaves a high or a low flag in sight, and holds still while it is dragged", async () => {
  const page = await openExplorer(site, "", { viewport: { width: 390, height: 720 }, deviceScaleFactor: 0.5 });
  const handle = page.locator('[data-handle="flag"]');
  await press(page, "Flag");
  for (const link of ["re=0&im=0&zoom=1&flag=0.5,1.3", "re=0.1&im=0&zoom=1&flag=0.5,-1.3"]) {
    await goTo(page, link);
    const { x, y, height } = await handle.boundingBox();
    const [bar, sheet] = await Promise.all(["history-bar", "panel-header"].map((id) => page.locator(`[data-id="${id}"]`).boundingBox()));
    assert.ok(y >= bar.y + bar.height && y + height <= sheet.y, link);
    const way = y < 200 ? 60 : -60;
    await drag(page, [x + 20, y + 20], [x + 20, y + 20 + way]);
    assertNear([(await handle.boundingBox()).y], [y + way], 3);
  }
  await page.close();
});
