import { PLUCK } from "../e2e/fixtures/grid";

export const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** The same notation for both, with one note a bar. */
const notation = (index: number): string => `<${48 + (index % 24)} ${55 + (index % 12)}> ~ ~ ~`;

export const attaccaLoops = (count: number): string =>
  `import { loop } from "attacca";\n${times(count, (index) => `loop("p${index}", "${notation(index)}", { gain: 0.02 });`)}\n`;

export const strudelLoops = (count: number): string =>
  `${times(count, (index) => `$: note("${notation(index)}").s("triangle").gain(0.02)`)}\n`;

export const linesOfCode = (count: number): string =>
  `${times(
    count / 5,
    (index) => `export function step${index}(values: number[], by: number): number {
  let sum = ${index};
  for (const value of values) sum += Math.sin(value * by);
  return sum;
}`,
  )}\n`;

/** Each is one filled, stroked, translucent circle with an `animate` of two segments. */
export const circles = (count: number): string => `import { animatable, createVisualisation } from "attacca";
createVisualisation.setup(({ visualisation }) => {
  for (let index = 0; index < ${count}; index++) {
    visualisation.addPermanently(String(index), animatable<{ x: number; y: number }>().withRenderer(({ props, circle, animate }) => {
      const radius = animate([{ startTime: 0, from: 2, to: 8, duration: 2000 }, { startTime: 2000, from: 8, to: 4, duration: 60000 }]);
      circle({ cx: props.x, cy: props.y, radius, fillStyle: "tomato", strokeStyle: "navy", strokeWidth: 1, opacity: 0.5 });
    }).withProps({ x: (index * 37) % 600, y: (index * 53) % 450 }));
  }
}).render();`;

/** State of that size as JSON, in which a point takes about 50 bytes. */
export const points = (kb: number): string =>
  `export const points = Array.from({ length: ${kb * 20} }, () => ({ x: Math.random(), y: Math.random() }));`;

export const STEP_SECONDS = 1 / 16;

/** Sixteen short notes a second, which can be told apart in a recording. */
export const ticking = (
  more = "",
): string => `import { createVisualisation, loop } from "attacca"; import * as Tone from "tone";
loop("beat", "c6*32", { instrument: ${PLUCK} });
${more}`;
