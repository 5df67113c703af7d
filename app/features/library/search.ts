import { type Sketch, titleOf } from "../../document/sketch/sketch";

const plain = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/**
 * The sketches whose title or code has all the words, whatever their case and accents. Those with them in the
 * title come first.
 */
export function matching<Found extends Sketch>(sketches: Found[], query: string): Found[] {
  const words = plain(query).match(/\S+/g);
  if (!words) return sketches;
  const hasAll = (text: string): boolean => {
    const all = plain(text);
    return words.every((word) => all.includes(word));
  };
  const byTitle = sketches.filter((sketch) => hasAll(titleOf(sketch)));
  const others = sketches.filter((sketch) => !byTitle.includes(sketch));
  return [
    ...byTitle,
    ...others.filter((sketch) => hasAll([titleOf(sketch), ...Object.values(sketch.files)].join("\n"))),
  ];
}
