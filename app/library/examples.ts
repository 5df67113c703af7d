import { hashText } from "./hash-text";
import { newSketch } from "./new-sketch";
import { MAIN_FILE, type Sketch } from "./sketch";

const sources = import.meta.glob<string>(["../../examples/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Of the example in `examples/<name>.ts`. It is stored, and it seeds the example's chance. */
export const exampleId = (name: string): string => `example-${name}`;

const WELCOME_ID = exampleId("welcome");

/** The sketches of `examples/`, the first visit's first. */
export function examples(): Sketch[] {
  return Object.entries(sources)
    .map(([path, source]): Sketch => {
      const id = exampleId(path.replace(/^.*\/|\.ts$/g, ""));
      return { id, origin: "example", seed: hashText(id), files: { [MAIN_FILE]: source }, network: false };
    })
    .sort((a, b) => Number(b.id === WELCOME_ID) - Number(a.id === WELCOME_ID));
}

export function firstVisitSketch(): Sketch {
  return examples()[0] ?? newSketch();
}
