/**
 * Where to start showing `length` samples so that a steady tone stands still: at the rising zero crossing
 * that has the most sound above zero after it.
 */
export function triggerIndex(samples: Float32Array, length: number): number {
  let best = 0;
  let bestArea = 0;
  for (let start = 1; start <= samples.length - length; start++) {
    if (!(samples[start - 1]! <= 0 && samples[start]! > 0)) continue;
    let area = 0;
    for (let index = start; samples[index]! > 0; index++) area += samples[index]!;
    if (area > bestArea) {
      best = start;
      bestArea = area;
    }
  }
  return best;
}
