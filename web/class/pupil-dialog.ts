/** One pupil's whole work, over the class, with their earlier hand-ins and the way to remove them. */
import { say } from "../runtime/say.ts";
import { actionButton } from "../lesson/action-button.ts";
import { element } from "../lesson/dom.ts";
import type { Outline } from "../lesson/hand-in/outline.ts";
import { solvedInAll } from "../lesson/hand-in/score.ts";
import { handedInText, timeText } from "../lesson/hand-in/wording.ts";
import { workView } from "../lesson/hand-in/work-view.ts";
import type { HandIn, Pupil } from "./pupils.ts";
import type { Register } from "./register.ts";

/** `changed` is given the news, after the class has been changed. */
export function pupilDialog(
  pupil: Pupil,
  outline: Outline,
  register: Register,
  changed: (news: string) => void,
): HTMLDialogElement {
  const { name, work, handIns } = pupil;
  const dialog = element("dialog", { class: "pupil-work", "aria-label": name });
  const action = (words: string, act: () => void, news: string): HTMLElement =>
    actionButton(words, "quiet", () => {
      act();
      dialog.close();
      changed(news);
    });
  const earlier = ({ id, work: old }: HandIn): HTMLElement => {
    const gaps = { count: solvedInAll(outline, old), time: timeText(1000 * old.made) };
    const words = old.made
      ? say(
          "This replaces the hand-in of {time}, with {count, plural, one {# challenge} other {# challenges}} solved.",
          gaps,
        )
      : say(
          "This replaces an older hand-in, with {count, plural, one {# challenge} other {# challenges}} solved.",
          gaps,
        );
    const keepBoth = action(
      say("That was another pupil: keep both"),
      () => register.setApart(id, true),
      say("There is now more than one pupil called {name}.", { name }),
    );
    return element("p", { class: "notice" }, words, " ", keepBoth);
  };
  const [latest, ...replaced] = handIns;
  const rejoin = action(
    say("Join to the pupil of the same name"),
    () => register.setApart(latest.id, false),
    say("{name} is one pupil again.", { name: work.name }),
  );
  const remove = action(
    say("Remove this pupil"),
    () => register.remove(handIns.map(({ id }) => id)),
    say("Removed {name}.", { name }),
  );
  const close = actionButton(say("Close"), "button", () => dialog.close());
  dialog.append(
    element("header", {}, element("h2", { dir: "auto" }, name), close),
    element("p", {}, handedInText(work), " ", remove, ...(latest.apart ? [rejoin] : [])),
    ...replaced.map(earlier),
    workView(work, outline),
  );
  dialog.addEventListener("close", () => dialog.remove());
  return dialog;
}
