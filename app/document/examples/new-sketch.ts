import starter from "../../../examples/starter/circle.ts?raw";
import { MAIN_FILE } from "../sketch/file-rules";
import { hashText } from "../sketch/hash-text";
import { createSketch, randomId, type Sketch } from "../sketch/sketch";

export function newSketch(): Sketch {
  const id = randomId();
  return createSketch({ id, origin: "new", seed: hashText(id), files: { [MAIN_FILE]: starter } });
}
