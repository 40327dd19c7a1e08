// The release archive, unpacked outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { DIST, filesIn, ROOT } from "../../scripts/assemble/folders.ts";
import { readEditions } from "../../scripts/languages/pages.ts";
import { notFoundPage } from "../../scripts/publish/not-found.ts";
import { unpackRelease } from "../browser/support/release.mjs";
import { knownView } from "../browser/support/views.mjs";

const release = unpackRelease("tar.gz");
const read = (file) => fs.readFileSync(path.join(release, file), "utf8");

test("both archives hold the same files, and their site is dist/", () => {
  assert.deepEqual(filesIn(unpackRelease("zip")), filesIn(release));
  assert.deepEqual(filesIn(path.join(release, "site")), filesIn(DIST));
});

test("Node alone renders the Flake, with the true escape step at every sample", () => {
  const flake = knownView("flake");
  const flags = ["re", "im", "zoom", "iterations"].map((key) => `--${key}=${flake[key]}`);
  const command = ["render.cjs", ...flags, "--size=640x360", "--steps=flake.steps", "--out=flake.png", "--json"];
  const output = execFileSync(process.execPath, command, { cwd: release, env: {}, stdio: "pipe" });
  assert.equal(JSON.parse(output).iterations, flake.iterations);
  assert.equal(read("flake.png").slice(1, 4), "PNG");
  const steps = fs.readFileSync(path.join(release, "flake.steps"));
  for (const [x, y, step] of flake.samples) assert.equal(steps.readUInt32LE(4 * (640 * y + x)), step, `${x}, ${y}`);
});

test("every host's file asks for both isolation headers", () => {
  for (const file of ["site/_headers", "site/.htaccess", "site/vercel.json", "hosts/nginx.conf", "hosts/Caddyfile"]) {
    assert.match(read(file), /Cross-Origin-Opener-Policy\W+(value\W+)?same-origin/, file);
    assert.match(read(file), /Cross-Origin-Embedder-Policy\W+(value\W+)?require-corp/, file);
  }
});

test("only this release's own assets are cached for ever", () => {
  const [version] = fs.readdirSync(path.join(release, "site/assets"));
  for (const file of ["site/_headers", "site/vercel.json"]) {
    assert.deepEqual(read(file).match(/\/assets\/\w*/g), [`/assets/${version}`], file);
  }
});

test("404.html, which is shown at any depth, names only files that exist, from the site's root", () => {
  const addresses = (html) => [...html.matchAll(/(?:href|src)="(.*?)"/g)].map(([, address]) => address);
  const named = addresses(read("site/404.html"));
  assert.ok(named.includes("/"));
  for (const address of named) {
    assert.ok(address.startsWith("/") && fs.existsSync(path.join(release, "site", address)), address);
  }
  const editions = readEditions();
  for (const base of ["/maths", "maths/", "/maths/"]) {
    const expected = named.map((address) => `/maths${address.replace(/assets\/\w+/, "assets/1")}`);
    assert.deepEqual(addresses(notFoundPage(base, "assets/1/", editions)), expected);
  }
});

test("the notices cover the libraries and every npm package that ships", () => {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json")));
  const listed = fs.readFileSync(path.join(ROOT, "NOTICES.md"), "utf8");
  for (const name of ["SDL2", "Dear ImGui", "LibTomMath", "zlib", "cJSON", "toml++", ...Object.keys(dependencies)]) {
    assert.ok(read("site/notices.txt").includes(`\n${name}`), `notices.txt lacks ${name}`);
    assert.ok(listed.includes(name), `NOTICES.md lacks ${name}`);
  }
});

test("nothing in the release names the folder that it was built in", () => {
  for (const file of filesIn(release)) assert.ok(!read(file).includes(ROOT), file);
});
