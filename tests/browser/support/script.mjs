import { buildSync } from "esbuild";
import { useSite } from "./index.mjs";

/** Like `useSite`, but every page is only this script, whose imports start from the project's root. */
export function useScript(contents) {
  const script = buildSync({ stdin: { resolveDir: ".", contents }, bundle: true, write: false }).outputFiles[0].text;
  return useSite({
    intercept: (_, response) => response.setHeader("Content-Type", "text/html").end(`<script>${script}</script>`),
  });
}
