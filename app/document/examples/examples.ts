import type { Sketch } from "../sketch/sketch";
import { exampleAt, WELCOME_ID } from "./example";

const sources = import.meta.glob<string>(["../../../examples/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/**
 * The sketches of `examples/`, with the welcome sketch first. They are large, so the first frame must not import
 * this file.
 */
export function examples(): Sketch[] {
  return Object.entries(sources)
    .map(([path, source]) => exampleAt(path, source))
    .sort((a, b) => Number(b.id === WELCOME_ID) - Number(a.id === WELCOME_ID));
}
