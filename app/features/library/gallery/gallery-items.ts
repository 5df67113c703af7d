import { exampleId } from "../../../document/examples/example";
import { examples } from "../../../document/examples/examples";
import { MAIN_FILE } from "../../../document/sketch/file-rules";
import { headingOf, type Sketch } from "../../../document/sketch/sketch";

export const TOPICS = ["Beats", "Calm", "Generative", "Play along", "Short"] as const;

export type GalleryTopic = (typeof TOPICS)[number];

/** An example as the gallery shows it. */
export interface GalleryItem extends Sketch {
  title: string;
  sentence: string;
  lines: number;
  topics: GalleryTopic[];
  /** The picture's address. */
  thumbnail?: string;
}

const SHORT_LINES = 40;

/** The examples by file name, in the gallery's order: the most striking first, and unlike ones side by side. */
const CATALOGUE: Record<string, Exclude<GalleryTopic, "Short">[]> = {
  "night-drive": ["Beats"],
  "acid-maze": ["Beats", "Generative"],
  silk: ["Beats", "Generative"],
  kaleidoscope: ["Calm", "Generative"],
  welcome: ["Beats"],
  "big-type": ["Beats"],
  pendulums: ["Calm", "Generative"],
  polymeter: ["Generative"],
  beacons: ["Beats"],
  life: ["Calm", "Generative"],
  comets: ["Beats"],
  "drums-and-bass": ["Beats"],
  nocturne: ["Calm"],
  techno: ["Beats"],
  microtones: ["Calm"],
  shapes: ["Calm", "Play along"],
  "drum-machine": ["Beats"],
  "lit-keys": ["Calm", "Play along"],
  fifths: ["Calm"],
  "scope-and-spectrum": ["Beats"],
  piano: ["Play along"],
  diamonds: ["Calm"],
  "touch-piano": ["Play along"],
  "piano-roll": ["Calm"],
  typewriter: ["Play along"],
  "falling-notes": ["Calm"],
};

// Small pictures would otherwise be inlined, and so load with the script.
const thumbnails = import.meta.glob<string>("../../../../examples/thumbnails/*.webp", {
  query: "?no-inline",
  import: "default",
  eager: true,
});

export function galleryItems(): GalleryItem[] {
  const sketches = examples();
  return Object.entries(CATALOGUE).flatMap(([name, topics]) => {
    const sketch = sketches.find(({ id }) => id === exampleId(name));
    if (!sketch) return [];
    const { title, summary } = headingOf(sketch.files);
    const lines = sketch.files[MAIN_FILE]!.trimEnd().split("\n").length;
    return {
      ...sketch,
      title,
      sentence: summary.charAt(0).toUpperCase() + summary.slice(1),
      lines,
      topics: lines <= SHORT_LINES ? [...topics, "Short"] : topics,
      thumbnail: thumbnails[`../../../../examples/thumbnails/${name}.webp`],
    };
  });
}
