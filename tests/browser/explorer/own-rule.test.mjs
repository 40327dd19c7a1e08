import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/index.mjs";
import { address, enter, goTo, openExplorer, output, press, settled } from "./explorer.mjs";

const site = await useSite();

test("a rule is followed as it is typed, and survives a mistake and a reload", async () => {
  const page = await openExplorer(site, "flag=3.2,0");
  const box = page.getByRole("textbox", { name: "Type a rule" });
  await press(page, "Rule");
  await box.fill("");
  // Key by key, since letters are shortcuts anywhere else.
  await box.pressSequentially("acz(1-z)");
  await settled(page);
  await page.getByText("never moves the bunny").waitFor({ state: "attached" });
  await press(page, "Start at 0.5");
  await enter(page, "The fence’s distance", "5");
  assert.equal(await page.locator(".reading math").textContent(), "acz(1−z)");

  await box.fill("acz(1-z");
  await settled(page);
  assert.match(await page.locator(".reading").textContent(), /“\(” at character 4 is never closed/);
  await page.getByRole("slider", { name: "a", exact: true }).fill("1.1");
  await settled(page);

  await page.reload();
  await settled(page);
  const { rule, start, fence, a } = await address(page);
  assert.deepEqual({ rule, start, fence, a }, { rule: "acz(1-z)", start: "0.5", fence: "5", a: "1.1" });
  // The logistic map has period 4 at the rate 1.1 × 3.2.
  await press(page, "Flag");
  assert.equal(await output(page, "The bunny’s fate").textContent(), "Stays, with period 4");
});

test("only a rule that is none of ours runs out of depth", async () => {
  const page = await openExplorer(site, "rule=z^3-z%2Bc&re=2&im=0&zoom=1e16&iterations=50");
  await page.getByText("too deep for a rule of your own").waitFor({ state: "attached" });
  await goTo(page, "rule=c%2Bz*z&re=2&im=0&zoom=1e16&iterations=50");
  assert.equal(await page.getByText("too deep for a rule of your own").count(), 0);
});

test("a bookmark brings back a typed rule with its start, fence and sliders", async () => {
  const page = await openExplorer(site, "re=1&im=0&zoom=0.5&rule=a*c*z*(1-z)%2Bb&start=0.5&fence=5&a=1.1&b=-0.25&iterations=50");
  await press(page, "Places");
  await press(page, "Bookmarks");
  await enter(page, "Bookmark name", "Logistic");
  await goTo(page, "re=0&im=1&zoom=4");
  await page.reload();
  await settled(page);
  for (const name of ["Places", "Bookmarks", "Logistic", "Close", "Rule"]) await press(page, name);
  const { re, rule, start, fence, a, b } = await address(page);
  assert.deepEqual([re, rule, start, fence, a, b], ["1", "a*c*z*(1-z)+b", "0.5", "5", "1.1", "-0.25"]);
  assert.equal(await page.getByRole("textbox", { name: "Type a rule" }).inputValue(), "a*c*z*(1-z)+b");
  await page.close();
});
