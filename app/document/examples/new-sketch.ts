import starter from "../../../examples/starter/circle.ts?raw";
import { hashText } from "../sketch/hash-text";
import { MAIN_FILE, randomId, type Sketch } from "../sketch/sketch";

export function newSketch(): Sketch {
  const id = randomId();
  return { id, origin: "new", seed: hashText(id), files: { [MAIN_FILE]: starter }, network: false };
}
