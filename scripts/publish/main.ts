// Makes dist/, the site as it is published, and a release archive that also holds the render command.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { BUILD, DIST, RELEASE_NAME, ROOT, SITE } from "../assemble/folders.ts";
import { readEditions } from "../languages/pages.ts";
import { FOR_SERVERS, inSite } from "./host-files.ts";
import { notFoundPage } from "./not-found.ts";

function writeAll(folder: string, files: Record<string, string>): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}

function makeDist(): void {
  fs.rmSync(DIST, { recursive: true, force: true });
  fs.cpSync(SITE, DIST, { recursive: true });
  const assets = `assets/${fs.readdirSync(path.join(SITE, "assets"))[0]}/`;
  const notFound = notFoundPage(process.env.MANDELHOP_BASE ?? "", assets, readEditions());
  writeAll(DIST, { ...inSite(assets), "404.html": notFound });
}

function makeArchives(): void {
  const folder = path.join(BUILD, RELEASE_NAME);
  fs.rmSync(folder, { recursive: true, force: true });
  writeAll(path.join(folder, "hosts"), FOR_SERVERS);
  // Emscripten's comments name the folders of the machine that built it.
  const script = fs.readFileSync(path.join(BUILD, "wasm/bin/render.cjs"), "utf8");
  writeAll(folder, { "render.cjs": script.replaceAll(/^\s*\/\/ (end )?include: .*\n/gm, "") });
  const contents = {
    site: DIST,
    "render.wasm": path.join(BUILD, "wasm/bin/render.wasm"),
    "README.txt": path.join(ROOT, "scripts/publish/archive-readme.txt"),
    LICENSE: path.join(ROOT, "LICENSE"),
  };
  for (const [name, source] of Object.entries(contents))
    fs.cpSync(source, path.join(folder, name), { recursive: true });

  // CMake is here already, and writes both formats on every system.
  const pack = (...options: string[]): unknown =>
    execFileSync("cmake", ["-E", "tar", ...options, RELEASE_NAME], { cwd: BUILD });
  pack("czf", path.join(ROOT, `${RELEASE_NAME}.tar.gz`));
  pack("cf", path.join(ROOT, `${RELEASE_NAME}.zip`), "--format=zip");
  fs.rmSync(folder, { recursive: true });
}

makeDist();
makeArchives();
console.log(
  `The site is in dist/. ${RELEASE_NAME}.zip and ${RELEASE_NAME}.tar.gz each hold it and the render command.`,
);
