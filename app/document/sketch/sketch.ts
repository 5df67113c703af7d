import type { AssetFile } from "../../../sandbox/protocol/commands";
import { ENTRY_FILE } from "../../../sandbox/protocol/program";
import type { Files } from "../../playback/playback";
import { hashText } from "./hash-text";

export const MAIN_FILE = ENTRY_FILE;
export const TITLE_CHARACTERS = 120;

export interface Sketch {
  id: string;
  /** Only a draft is stored. The others become one when they are edited. */
  origin: "draft" | "example" | "link" | "new";
  /** Given by renaming. Without it, the first line of the code names the sketch. */
  title?: string;
  seed: number;
  files: Files;
  /** Whether the user allowed it to reach the network. */
  network: boolean;
  /** Set if it came by a link or as a file, until the user lets it send MIDI. */
  foreign?: boolean;
}

/** A sketch with its assets, as it travels in a link or a zip. */
export interface Bundle {
  sketch: Sketch;
  assets: AssetFile[];
}

export const assetOf = (name: string, blob: Blob): AssetFile => ({ name, blob, version: randomId() });

export const sameFiles = (a: Files, b: Files): boolean => JSON.stringify(a) === JSON.stringify(b);

export const titleOf = ({ title, files }: Pick<Sketch, "title" | "files">): string =>
  title || headingOf(files).title;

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

/** For a version that had to give way to another tab's. */
export const titleOfCopy = (sketch: Pick<Sketch, "title" | "files">): string =>
  `${titleOf(sketch)} (second version)`;
