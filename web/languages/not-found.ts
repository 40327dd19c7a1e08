// The page for a wrong address holds every language, English first. This keeps the one that the address is under.
const versions = [...document.querySelectorAll<HTMLElement>("[data-home]")];
const address = `${location.pathname.toLowerCase()}/`;
const own = versions.slice(1).find(({ dataset }) => address.startsWith(dataset.home?.toLowerCase() ?? ""));
if (own) {
  Object.assign(document.documentElement, { lang: own.lang, dir: own.dir });
  document.title = own.dataset.title ?? "";
  document.body.replaceChildren(...own.children);
}

export {};
