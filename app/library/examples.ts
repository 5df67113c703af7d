import { hashText } from "./hash-text";
import { newSketch } from "./new-sketch";
import { MAIN_FILE, type Sketch } from "./sketch";

const sources = import.meta.glob<string>(["../../examples/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

const WELCOME_ID = "example-welcome";

/** The sketches of `examples/`, the first visit's first. */
export function examples(): Sketch[] {
  return Object.entries(sources)
    .map(([path, source]): Sketch => {
      const id = path.replace(/^.*\/(.*)\.ts$/, "example-$1");
      return { id, origin: "example", seed: hashText(id), files: { [MAIN_FILE]: source }, network: false };
    })
    .sort((a, b) => Number(b.id === WELCOME_ID) - Number(a.id === WELCOME_ID));
}

export function firstVisitSketch(): Sketch {
  return examples()[0] ?? newSketch();
}
