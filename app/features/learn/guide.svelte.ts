import { onMount } from "svelte";
import * as v from "valibot";
import { isLink, isPacked } from "../../document/link/link";
import { Preference } from "../../document/storage/preference.svelte";
import { SafeStorage } from "../../document/storage/safe-storage";
import type { Command } from "../../ui/commands/command";
import type { CourseState } from "./course/course-state.svelte";
import type { LearnHost } from "./learn-host";

export type GuidePage = "course" | "reference";

/**
 * The pane beside the code that holds the course and the reference. Construct it while a component starts, since
 * it makes effects.
 */
export class Guide {
  /** The page that is shown. Undefined while the pane is closed. */
  page = $state<GuidePage>();
  /** Undefined until the course has been asked for. */
  courseState = $state.raw<CourseState>();
  #loading: Promise<CourseState> | undefined;

  constructor(readonly host: LearnHost) {
    host.commands.add(...this.#commands());
    addEventListener("hashchange", () => void this.#followLink());

    // A reload in the middle of a lesson comes back to it.
    const tab = new SafeStorage(() => sessionStorage);
    const showsCourse = new Preference(tab, "course", v.boolean(), false);
    const holdsLesson = new Preference(tab, "lesson-sketch", v.boolean(), false);
    const resumes = holdsLesson.value && !isLink(location.hash);
    if (showsCourse.value) this.page = "course";
    onMount(() => {
      if (isPacked("workshop", location.hash)) void this.#followLink();
      else if (resumes) void this.#withCourse((courseState) => courseState.openSketch());
    });
    $effect(() => void (showsCourse.value = this.page === "course"));
    $effect(() => void (holdsLesson.value = this.courseState?.holdsUnedited ?? false));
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

  loadCourseState(): Promise<CourseState> {
    return (this.#loading ??= import("./course/course-state.svelte").then(
      async ({ CourseState }) => (this.courseState = await CourseState.resume(this.host)),
      (error) => {
        this.#loading = undefined;
        throw error;
      },
    ));
  }

  /** Opens the workshops among dropped or imported files, and gives the others. */
  async receive(files: File[]): Promise<File[]> {
    if (!files.some(({ name }) => /\.(md|markdown|zip)\b/i.test(name))) return files;
    const finder = await import("./workshop/find-handouts").catch(() => undefined);
    const { workshops = [], others = files } = (await finder?.findHandouts(files)) ?? {};
    if (workshops.length > 0) {
      this.page = "course";
      await this.#withCourse(async (courseState) =>
        (await import("./course/open-workshop")).openWorkshops(courseState, workshops),
      );
    }
    return others;
  }

  async #followLink(): Promise<void> {
    const { hash } = location;
    if (!isPacked("workshop", hash)) return;
    this.page = "course";
    await this.#withCourse(async (courseState) => {
      const isStored = await (await import("./course/open-workshop")).openLink(courseState, hash);
      // Otherwise a reload would bring this version back in place of a newer one.
      if (isStored && location.hash === hash)
        history.replaceState(null, "", location.pathname + location.search);
    });
  }

  /** If the course cannot be loaded, the pane says so. */
  #withCourse(work: (courseState: CourseState) => Promise<void>): Promise<void> {
    return this.loadCourseState()
      .then(work)
      .catch((error) => {
        this.page = "course";
        reportError(error);
      });
  }

  #commands(): Command[] {
    const step = (id: string, title: string, by: number): Command => ({
      id,
      title,
      group: "Learn",
      isAvailable: () => this.courseState?.neighbour(by) !== undefined,
      perform: () => {
        this.page = "course";
        void this.courseState?.study(this.courseState.neighbour(by));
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
