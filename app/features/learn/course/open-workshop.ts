// Opening a workshop from files or a link, and removing one.
import { received } from "../../../../runtime/errors/received";
import type { FoundWorkshop } from "../workshop/find-handouts";
import { readWorkshop } from "../workshop/read-workshop";
import type { Handout, Workshop } from "../workshop/workshop";
import { readWorkshopLink } from "../workshop/workshop-link";
import type { StoredWorkshop } from "../workshop/workshop-store";
import { COURSE_ID } from "./built-in";
import type { CourseState } from "./course-state.svelte";

const TOPIC = "workshop";

const contentOf = ({ texts, assets }: Handout): string =>
  JSON.stringify([texts, assets.map(({ name, blob }) => `${name} ${blob.size}`).sort()]);

/**
 * Stores the workshop, and opens the lesson that the learner had reached, or the first. Returns whether it was
 * stored.
 */
async function admit(courseState: CourseState, workshop: Workshop): Promise<boolean> {
  const { notices } = courseState.host;
  const earlier = courseState.kept.find(workshop.id);
  notices.dismiss(TOPIC);
  courseState.follow(workshop);
  const [isStored] = await Promise.all([courseState.kept.keep(workshop), courseState.study()]);
  if (!isStored) {
    const text = `"${workshop.title}" could not be stored in this browser. Keep its link or file to open it again.`;
    notices.show({ topic: TOPIC, text });
  } else if (earlier && contentOf(earlier.handout) !== contentOf(workshop.handout)) {
    notices.show({
      topic: TOPIC,
      text: `"${workshop.title}" has taken the place of its earlier version. Your progress is kept.`,
      action: { label: "Undo", perform: () => restore(courseState, earlier) },
    });
  }
  return isStored;
}

function restore(courseState: CourseState, kept: StoredWorkshop): void {
  void courseState.kept.keep(kept);
  courseState.choose(kept.id);
}

export async function openWorkshops(courseState: CourseState, workshops: FoundWorkshop[]): Promise<void> {
  const faults: string[] = [];
  for (const { name, open } of workshops) {
    try {
      const doubts: string[] = [];
      await admit(courseState, readWorkshop(await open(doubts)));
      for (const text of doubts) courseState.host.notices.show({ topic: text, text });
    } catch (error) {
      faults.push(`${received(name)} could not be opened as a workshop. ${(error as Error).message}`);
    }
  }
  if (faults.length > 0) courseState.fault = faults.join("\n");
}

/** Returns whether the workshop is now stored. */
export async function openLink(courseState: CourseState, fragment: string): Promise<boolean> {
  try {
    const { handout, leftOut } = readWorkshopLink(fragment);
    // What a link has no room for may have come as a file before.
    const earlier = courseState.kept.find(readWorkshop(handout).id)?.handout.assets ?? [];
    const known = earlier.filter(({ name }) => leftOut.includes(name));
    const isStored = await admit(
      courseState,
      readWorkshop({ ...handout, assets: [...handout.assets, ...known] }),
    );
    const missing = leftOut.filter((path) => !known.some(({ name }) => name === path));
    if (missing.length > 0) {
      const names = missing.slice(0, 5).map(received).join(", ") + (missing.length > 5 ? " and more" : "");
      courseState.fault = `The link had no room for ${names}. Ask for the workshop as a file.`;
    }
    return isStored;
  } catch (error) {
    courseState.fault = `This workshop's link could not be opened. ${(error as Error).message}`;
    return false;
  }
}

/** Removes a workshop and its progress. The sketches that the learner made stay in the library. */
export function removeWorkshop(courseState: CourseState, kept: StoredWorkshop): void {
  const restoreProgress = courseState.progressOf(kept.id).forget();
  void courseState.kept.remove(kept.id);
  if (courseState.workshop.id === kept.id) courseState.choose(COURSE_ID);
  function undo(): void {
    restoreProgress();
    restore(courseState, kept);
  }
  courseState.host.notices.show({
    topic: `removed ${kept.id}`,
    text: `"${kept.title}" was removed.`,
    action: { label: "Undo", perform: undo },
  });
}
