import type { Files } from "../playback/playback";
import { hashText } from "./hash-text";

export const MAIN_FILE = "main.ts";

export interface Sketch {
  id: string;
  /** Only a draft is stored. The others become one when they are edited. */
  origin: "draft" | "example" | "link" | "new";
  seed: number;
  files: Files;
  /** Whether the user allowed it to reach the network. */
  network: boolean;
  /** Set if it came by a link, until the user lets it send MIDI. */
  foreign?: boolean;
}

export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

/** The same link gives the same id and the same chance each time it is opened. */
export function linkedSketch(files: Files, seed?: number): Sketch {
  const hash = hashText(JSON.stringify(files));
  return {
    id: `link-${hash.toString(36)}`,
    origin: "link",
    seed: seed ?? hash,
    files,
    network: false,
    foreign: true,
  };
}

/** What a first line of the form `// Title: one sentence` says. */
export function headingOf(files: Files): { title: string; summary: string } {
  const [, title, summary] = /^\/\/ *([^:\n]{1,60}): (.*)/.exec(files[MAIN_FILE] ?? "") ?? [];
  return { title: title?.trim() || "Untitled", summary: summary ?? "" };
}
