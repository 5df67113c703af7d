import { createContext } from "svelte";
import type { Workbench } from "../shell/workbench.svelte";

export type GuidePage = "course" | "reference";

/** The pane beside the code that holds the course and the reference. */
export class Guide {
  /** Nothing while it is closed. */
  page = $state<GuidePage>();

  constructor(readonly workbench: Workbench) {}

  toggle(): void {
    this.page = this.page ? undefined : "course";
  }

  /** Opens the workshops among dropped or imported files, and gives the others. */
  async receive(files: File[]): Promise<File[]> {
    return files;
  }
}

export const [getGuide, provideGuide] = createContext<Guide>();
