import { onMount } from "svelte";
import * as v from "valibot";
import { isLink, isPacked } from "../../document/link/link";
import { Preference } from "../../document/storage/preference.svelte";
import { Shelf } from "../../document/storage/shelf";
import type { Command } from "../../ui/commands/command";
import type { Classroom } from "./course/classroom.svelte";
import type { LearnHost } from "./learn-host";

export type GuidePage = "course" | "reference";

/** The pane beside the code that holds the course and the reference. It is made while a component is. */
export class Guide {
  /** Nothing while it is closed. */
  page = $state<GuidePage>();
  /** Nothing until the course has been asked for. */
  classroom = $state.raw<Classroom>();
  #loading: Promise<Classroom> | undefined;

  constructor(readonly host: LearnHost) {
    host.commands.add(...this.#commands());
    addEventListener("hashchange", () => void this.#followLink());

    // A reload in the middle of a lesson comes back to it.
    const tab = new Shelf(() => sessionStorage);
    const showsCourse = new Preference(tab, "course", v.boolean(), false);
    const holdsLesson = new Preference(tab, "lesson-sketch", v.boolean(), false);
    const resumes = holdsLesson.value && !isLink(location.hash);
    if (showsCourse.value) this.page = "course";
    onMount(() => {
      if (isPacked("workshop", location.hash)) void this.#followLink();
      else if (resumes) void this.#inClassroom((classroom) => classroom.openSketch());
    });
    $effect(() => void (showsCourse.value = this.page === "course"));
    $effect(() => void (holdsLesson.value = this.classroom?.holdsUnedited ?? false));
  }

  toggle(): void {
    this.page = this.page ? undefined : "course";
  }

  /** Gives the function that shows the same page again, unless another has been opened. */
  hide(): () => void {
    const { page } = this;
    this.page = undefined;
    return () => (this.page ??= page);
  }

  loadClassroom(): Promise<Classroom> {
    return (this.#loading ??= import("./course/classroom.svelte").then(
      async ({ Classroom }) => (this.classroom = await Classroom.resume(this.host)),
      (error) => ((this.#loading = undefined), Promise.reject(error)),
    ));
  }

  /** Opens the workshops among dropped or imported files, and gives the others. */
  async receive(files: File[]): Promise<File[]> {
    if (!files.some(({ name }) => /\.(md|markdown|zip)\b/i.test(name))) return files;
    const finder = await import("./workshop/find-handouts").catch(() => undefined);
    const { parcels = [], others = files } = (await finder?.findHandouts(files)) ?? {};
    if (parcels.length > 0) {
      this.page = "course";
      await this.#inClassroom(async (classroom) =>
        (await import("./course/reception")).openParcels(classroom, parcels),
      );
    }
    return others;
  }

  async #followLink(): Promise<void> {
    const { hash } = location;
    if (!isPacked("workshop", hash)) return;
    this.page = "course";
    await this.#inClassroom(async (classroom) => {
      const isStored = await (await import("./course/reception")).openLink(classroom, hash);
      // Or a reload would bring this version back in place of a newer one.
      if (isStored && location.hash === hash)
        history.replaceState(null, "", location.pathname + location.search);
    });
  }

  /** If the course cannot be loaded, the pane says so. */
  #inClassroom(work: (classroom: Classroom) => Promise<void>): Promise<void> {
    return this.loadClassroom()
      .then(work)
      .catch((error) => ((this.page = "course"), reportError(error)));
  }

  #commands(): Command[] {
    const step = (id: string, title: string, by: number): Command => ({
      id,
      title,
      group: "Learn",
      isAvailable: () => this.classroom?.neighbour(by) !== undefined,
      perform: () => {
        this.page = "course";
        void this.classroom?.study(this.classroom.neighbour(by));
      },
    });
    return [
      {
        id: "course",
        title: "Course",
        group: "Learn",
        isOn: () => this.page === "course",
        perform: () => (this.page = this.page === "course" ? undefined : "course"),
      },
      step("next-lesson", "Next lesson", 1),
      step("previous-lesson", "Previous lesson", -1),
    ];
  }
}
