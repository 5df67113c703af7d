import type { Command } from "../../ui/commands/command";

/** A command, or something that exists only for now and so can have no keys: a file, a loop, a sketch. */
export type PaletteEntry = Omit<Command, "group"> & { group: string };

/** What the palette lists after the commands. It is asked each time the palette opens. */
export interface MoreEntries {
  atOnce(): PaletteEntry[];
  later(): Promise<PaletteEntry[]>;
}
