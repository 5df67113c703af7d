import { hashText } from "./hash-text";
import { MAIN_FILE, randomId, type Sketch } from "./sketch";

const STARTER = `// Untitled: a circle to start from.
import { createVisualisation } from "attacca";

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ circle, center, time }) => {
      const radius = 80 + 20 * Math.sin(time / 400);
      circle({ cx: center.x, cy: center.y, radius, fill: "orange" });
    });
  })
  .render();
`;

export function newSketch(): Sketch {
  const id = randomId();
  return { id, origin: "new", seed: hashText(id), files: { [MAIN_FILE]: STARTER }, network: false };
}
