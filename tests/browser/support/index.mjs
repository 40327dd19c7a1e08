import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { launchChromium, PATIENCE, watchErrors } from "./chromium.mjs";
import { serve } from "./serve.mjs";

export { launchChromium, PATIENCE, serve, watchErrors };

export const WIDE = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/** Starts a server and a Chromium, for a benchmark or a script. Tests use `useSite`. */
export async function startSite({ args, ...serverOptions } = {}) {
  const [server, browser] = await Promise.all([serve(serverOptions), launchChromium(args)]);
  const servers = [server];
  const watched = [];

  // A request can arrive after its page has closed, so only a server that no other page uses can list a page's requests.
  async function ownServer(requests) {
    const own = await serve({ ...serverOptions, requests });
    servers.push(own);
    return own;
  }

  return {
    url: server.url,
    browser,

    /**
     * Opens a path of the site (or a whole address) in a new profile. Options are those of Playwright's newContext,
     * goto's `waitUntil`, `allowErrors`, a pattern of expected errors, and `prepare(page)`, which runs before the page loads.
     * An array given as `requests` receives each path of the site that this profile asks for.
     */
    async open(path = "", { allowErrors, prepare, requests, waitUntil, ...options } = {}) {
      const { url } = requests ? await ownServer(requests) : server;
      // The service worker would fetch the whole site for every test, so only its own tests allow it.
      const context = await browser.newContext({ ...WIDE, serviceWorkers: "block", ...options });
      context.setDefaultTimeout(PATIENCE);
      watched.push({ errors: watchErrors(context), allowErrors });
      const page = await context.newPage();
      page.on("close", () => context.pages().length === 0 && context.close().catch(() => {}));
      await prepare?.(page);
      await page.goto(new URL(path, url).href, { waitUntil });
      return page;
    },

    /** Returns, and forgets, the unexpected errors of every page so far. */
    takeErrors: () =>
      watched.flatMap(({ errors, allowErrors }) => errors.splice(0).filter((e) => !allowErrors?.test(e))),

    async close() {
      await browser.close();
      await Promise.all(servers.map(({ close }) => close()));
    },
  };
}

/** Call once at the top of a test file. Any test during which a page logs an error fails. */
export async function useSite(options) {
  const site = await startSite(options);
  afterEach(() => assert.deepEqual(site.takeErrors(), [], "the page logged errors"));
  after(() => site.close());
  return site;
}
