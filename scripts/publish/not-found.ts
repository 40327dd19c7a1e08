import { CONTENT_SECURITY_POLICY } from "../../web/runtime/policy.ts";
import { directionOf, type Edition } from "../languages/pages.ts";
import { escapeHtml } from "../site/html.ts";

/** Hidden unless it is English, until web/languages/not-found.ts finds its language in the address. */
function inLanguage(edition: Edition, root: string, assets: string): string {
  const say = (english: string): string => escapeHtml(edition.language?.translate(english, {}) ?? english);
  const home = root + edition.prefix;
  const facts = `data-home="${home}" data-title="${say("Page not found")} · Mandelhop"`;
  return `<div lang="${edition.code}" dir="${directionOf(edition)}" ${facts}${edition.catalogue ? " hidden" : ""}>
<header class="site-header">
<a class="brand" href="${home}"><img src="${root}${assets}mascot.webp" alt="" width="24" height="34">Mandelhop</a>
</header>
<main><div class="plain"><div class="story">
<h1>${say("This page has hopped off")}</h1>
<p>${say("There is nothing at this address. It may be mistyped, or cut short.")}</p>
<ul>
<li><a href="${home}">${say("Start the course")}</a></li>
<li><a href="${home}contents/">${say("See its contents")}</a></li>
<li><a href="${home}explore/">${say("Open the explorer")}</a></li>
</ul>
</div></div></main>
</div>
`;
}

/**
 * The page for a wrong address. Without one, Cloudflare Pages would answer with the front page, even for an asset.
 * It is shown at any depth, so its addresses start from `base`, the site's path on its host. Most hosts take only one
 * such page, so it holds every language.
 */
export function notFoundPage(base: string, assets: string, editions: readonly Edition[]): string {
  const root = new URL(`${base}/`.replace(/^\/*/, "/").replace(/\/+$/, "/"), "https://host").pathname;
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Page not found · Mandelhop</title>
<link rel="icon" href="${root}${assets}icon.svg">
<link rel="stylesheet" href="${root}${assets}styles.css">
<script type="module" src="${root}${assets}not-found.js"></script>
</head>
<body>
${editions.map((edition) => inLanguage(edition, root, assets)).join("")}</body>
</html>
`;
}
