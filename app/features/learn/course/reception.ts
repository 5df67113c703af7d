// How workshops enter the classroom, and leave it.
import { received } from "../../../../runtime/errors/received";
import type { Parcel } from "../workshop/find-handouts";
import { readWorkshop } from "../workshop/read-workshop";
import type { Handout, Workshop } from "../workshop/workshop";
import { readWorkshopLink } from "../workshop/workshop-link";
import type { Kept } from "../workshop/workshop-store";
import { COURSE_ID } from "./built-in";
import type { Classroom } from "./classroom.svelte";

const TOPIC = "workshop";

const contentOf = ({ texts, assets }: Handout): string =>
  JSON.stringify([texts, assets.map(({ name, blob }) => `${name} ${blob.size}`).sort()]);

/** Keeps it, and opens the lesson that the learner had reached, or the first. The answer is whether it was stored. */
async function admit(classroom: Classroom, workshop: Workshop): Promise<boolean> {
  const { notices } = classroom.host;
  const earlier = classroom.kept.find(workshop.id);
  notices.dismiss(TOPIC);
  classroom.follow(workshop);
  const [isStored] = await Promise.all([classroom.kept.keep(workshop), classroom.study()]);
  if (!isStored) {
    const text = `"${workshop.title}" could not be stored in this browser. Keep its link or file to open it again.`;
    notices.show({ topic: TOPIC, text });
  } else if (earlier && contentOf(earlier.handout) !== contentOf(workshop.handout)) {
    notices.show({
      topic: TOPIC,
      text: `"${workshop.title}" has taken the place of its earlier version. Your progress is kept.`,
      action: { label: "Undo", perform: () => restore(classroom, earlier) },
    });
  }
  return isStored;
}

function restore(classroom: Classroom, kept: Kept): void {
  void classroom.kept.keep(kept);
  classroom.choose(kept.id);
}

export async function openParcels(classroom: Classroom, parcels: Parcel[]): Promise<void> {
  const faults: string[] = [];
  for (const { name, open } of parcels) {
    try {
      await admit(classroom, readWorkshop(await open()));
    } catch (error) {
      faults.push(`${received(name)} could not be opened as a workshop. ${(error as Error).message}`);
    }
  }
  if (faults.length > 0) classroom.fault = faults.join("\n");
}

/** The answer is whether the workshop is now stored. */
export async function openLink(classroom: Classroom, fragment: string): Promise<boolean> {
  try {
    const { handout, leftOut } = readWorkshopLink(fragment);
    // What a link has no room for may have come as a file before.
    const earlier = classroom.kept.find(readWorkshop(handout).id)?.handout.assets ?? [];
    const known = earlier.filter(({ name }) => leftOut.includes(name));
    const isStored = await admit(
      classroom,
      readWorkshop({ ...handout, assets: [...handout.assets, ...known] }),
    );
    const missing = leftOut.filter((path) => !known.some(({ name }) => name === path));
    if (missing.length > 0) {
      const names = missing.slice(0, 5).map(received).join(", ") + (missing.length > 5 ? " and more" : "");
      classroom.fault = `The link had no room for ${names}. Ask for the workshop as a file.`;
    }
    return isStored;
  } catch (error) {
    classroom.fault = `This workshop's link could not be opened. ${(error as Error).message}`;
    return false;
  }
}

/** Its progress goes with it. The sketches that the learner made stay in the library. */
export function removeWorkshop(classroom: Classroom, kept: Kept): void {
  const restoreProgress = classroom.progressOf(kept.id).forget();
  void classroom.kept.remove(kept.id);
  if (classroom.workshop.id === kept.id) classroom.choose(COURSE_ID);
  classroom.host.notices.show({
    topic: `removed ${kept.id}`,
    text: `"${kept.title}" was removed.`,
    action: { label: "Undo", perform: () => (restoreProgress(), restore(classroom, kept)) },
  });
}
