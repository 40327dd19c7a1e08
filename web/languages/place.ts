/** Where the reader is in a page, as a fragment that is the same in every language. */

/** Someone who has stayed this long is reading, and not on the way to the header. */
const readingMilliseconds = 4000;

/** Of the last section or figure that had begun, with the page scrolled to `top`. */
function fragmentAt(top: number): string {
  const act = document.querySelector(".act");
  const share = (act && parseFloat(getComputedStyle(act).getPropertyValue("--reading-line"))) || 0.5;
  const starts = [...document.querySelectorAll<HTMLElement>("main h2[id], [data-unit]:not(:first-child)")];
  const last = starts.filter((one) => one.getBoundingClientRect().top + scrollY - top < share * innerHeight).at(-1);
  return last ? `#${last.dataset.unit ?? last.id}` : "";
}

/** On a phone the header scrolls away. Going back up for it does not count as leaving one's place. */
export function watchPlace(header: Element): () => string {
  let [read, previous, timer] = [scrollY, scrollY, 0];
  const settle = (): void => void (read = scrollY);
  const follow = (): void => {
    clearTimeout(timer);
    if (header.getBoundingClientRect().bottom <= 0) {
      if (scrollY > previous) settle();
      else timer = window.setTimeout(settle, readingMilliseconds);
    }
    previous = scrollY;
  };
  addEventListener("scroll", follow, { passive: true });
  return () => {
    // A fragment that is no id holds a figure's settings or a pupil's work.
    if (location.hash && !document.getElementById(location.hash.slice(1))) return location.hash;
    const cameForHeader = getComputedStyle(header).position !== "sticky" && header.getBoundingClientRect().bottom > 0;
    return fragmentAt(cameForHeader ? read : scrollY);
  };
}
