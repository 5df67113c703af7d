import type { Sketch } from "../sketch/sketch";
import { exampleAt, WELCOME_ID } from "./example";

const sources = import.meta.glob<string>(["../../../examples/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The sketches of `examples/`, the first visit's first. They are too large for what the first frame waits for. */
export function examples(): Sketch[] {
  return Object.entries(sources)
    .map(([path, source]) => exampleAt(path, source))
    .sort((a, b) => Number(b.id === WELCOME_ID) - Number(a.id === WELCOME_ID));
}
