import * as esbuild from "esbuild";
import { OLDEST_BROWSERS } from "../../web/runtime/oldest-browsers.ts";
import { ROOT } from "./folders.ts";

export const BROWSERS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version);

/** Each asset's name, without its extension, and its source. */
const ENTRY_POINTS = [
  { out: "every-page", in: "web/runtime/every-page.ts" },
  { out: "lesson", in: "web/lesson/main.ts" },
  { out: "styles", in: "web/styles/main.css" },
  { out: "beyond-front", in: "web/styles/beyond-front.css" },
  { out: "embed", in: "web/styles/embed.css" },
  { out: "no-script", in: "web/styles/no-script.css" },
  { out: "explorer", in: "web/explorer/main.ts" },
  { out: "explorer", in: "web/explorer/explorer.css" },
  { out: "hand-in", in: "web/lesson/hand-in/page.ts" },
  { out: "device", in: "web/lesson/device/panel.ts" },
  { out: "class", in: "web/class/page.ts" },
  { out: "classwork", in: "web/class/classwork.css" },
  { out: "not-found", in: "web/languages/not-found.ts" },
  { out: "ticker", in: "web/explorer/export/ticker.ts" },
  { out: "micropython-worker", in: "web/python/worker.ts" },
];

/** Bundles the scripts and styles, with the fonts and pictures that they name, into one flat folder. */
export async function bundle(assets: string, quick: boolean): Promise<void> {
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ENTRY_POINTS,
    outdir: assets,
    bundle: true,
    splitting: true,
    format: "esm",
    target: BROWSERS,
    minify: !quick,
    charset: "utf8",
    define: { QUICK_BUILD: String(quick) },
    loader: { ".png": "file", ".svg": "file", ".ttf": "file", ".wasm": "file", ".webp": "file", ".woff2": "file" },
    // MicroPython imports these only under Node.
    external: ["crypto", "fs", "module", "path", "url"],
    logLevel: "warning",
  });
}
