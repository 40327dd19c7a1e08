import http from "node:http";
import { SITE } from "../../../scripts/assemble/folders.ts";
import { listen, siteHandler } from "../../../scripts/server/static-server.ts";
import { SITE_HEADERS } from "../../../web/runtime/policy.ts";

/**
 * Serves the built site on a free loopback port, under a sub-path so that an absolute address fails every test.
 * `intercept(request, response)` may answer a request itself, by returning true. `requests` lists the paths asked for.
 */
export async function serve({
  folder = SITE,
  headers = SITE_HEADERS,
  base = "/class/maths/",
  intercept,
  requests = [],
} = {}) {
  const handler = siteHandler({ folder, headers, base });
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    if (!intercept?.(request, response)) handler(request, response);
  });
  const port = await listen(server, 0);
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${port}${base}`, requests, close };
}
