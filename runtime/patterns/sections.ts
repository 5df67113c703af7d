import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import { patternData, signalData } from "./pattern-data";
import type { PatternData } from "./pattern-data";
import { patternDataOf } from "./sources";
import { wrap } from "./timeline/bars";
import { inTurns, restarted } from "./timeline/excerpts";
import { mistakeIn } from "./timeline/notation-error";
import { read, withControls } from "./timeline/timeline";
import type { Timeline, Written } from "./timeline/timeline";

/** Checks and converts the sections that a sketch passed to a method, by their names. A list's are its indexes. */
export function sectionsOf(given: unknown, method: string): Map<string, PatternData> {
  const isObject = typeof given === "object" && given && !patternData.has(given) && !signalData.has(given);
  const entries = isObject ? Object.entries(given) : [];
  if (entries.length === 0) {
    throw new TypeError(
      `${method}() needs sections by name or in a list, such as { a: "bd*4", b: "sn*8" }, but received ${received(given)}.`,
    );
  }
  return new Map(
    entries.map(([name, source]) => [name, patternDataOf(source, `The section ${name} of ${method}()`)]),
  );
}

/** Plays the section that each event of `names` names, for as long as that event lasts. */
export function picked(
  names: PatternData,
  sections: Map<string, PatternData>,
  { isList, restarts }: { isList: boolean; restarts: boolean },
): Timeline {
  function sectionFor({ value, origins }: Written): Timeline {
    const name = String(isList && typeof value === "number" ? wrap(Math.round(value), sections.size) : value);
    const section = sections.get(name);
    if (section) return section.timeline;
    const hint = didYouMean(name, sections.keys()) || ` There are: ${[...sections.keys()].join(", ")}.`;
    throw mistakeIn(origins, `There is no section called ${received(value)}.${hint}`);
  }

  names.written?.forEach(sectionFor);
  return inTurns(names.timeline, (step) => {
    const section = restarts ? restarted(sectionFor(step.content), step) : sectionFor(step.content);
    return (from, to, reading) =>
      read(section, from, to, reading).map((fragment) =>
        withControls(fragment, { ...step.content.controls, ...fragment.content.controls }),
      );
  });
}
