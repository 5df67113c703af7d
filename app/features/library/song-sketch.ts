import { newSketch } from "../../document/examples/new-sketch";
import { MAIN_FILE, nameOf } from "../../document/sketch/file-rules";
import type { Sketch } from "../../document/sketch/sketch";

export const isMidiFile = (name: string): boolean => /\.(midi?|kar|rmi)$/i.test(name);

/** A sketch that plays an asset and shows its notes. */
export function songSketch(asset: string): Sketch {
  // A file's name may hold anything, and must not end the comment or the title.
  const title =
    nameOf(asset)
      .replace(/\.\w+$/, "")
      .replace(/[:\s]+/g, " ")
      .trim()
      .slice(0, 60) || "Song";
  const source = `// ${title}: a MIDI file, as falling notes.
import { showPianoRoll, song } from "attacca";

const piece = await song(${JSON.stringify(asset)});
piece.speed = 1;
piece.loop = false;
piece.play();

showPianoRoll();
`;
  return { ...newSketch(), files: { [MAIN_FILE]: source } };
}
