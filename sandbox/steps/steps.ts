import type { Origin } from "../../runtime/rhythm/playing";
import type { Problems } from "../console/problems";
import { placeInString } from "../console/place-in-string";
import type { Scripts } from "../linking/scripts";
import { STEPS_AT_ONCE } from "../protocol/limits";
import type { Step } from "../protocol/reports";

/** Finds where the notes that are heard were written, for the editor to light up. */
export class Steps {
  #heard: Step[] = [];

  constructor(
    private readonly scripts: Scripts,
    private readonly problems: Problems,
  ) {}

  /** `declared` was made where the note's loop was. */
  heard(origins: readonly Origin[], declared: Error, durationMs: number): void {
    for (const origin of origins) {
      if (!("notation" in origin) || this.#heard.length >= STEPS_AT_ONCE) continue;
      const place = placeInString(
        origin.notation,
        origin.start,
        this.scripts.latest(),
        this.problems.placeOf(declared),
      );
      if (place) this.#heard.push({ ...place, length: origin.end - origin.start, durationMs });
    }
  }

  take(): Step[] {
    return this.#heard.splice(0);
  }
}
