// Public MIDI files with known answers. They are not part of the project: MIDI_CORPUS names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SongFile } from "../song-file";
import { readSong } from "./read-song";

const folder = process.env.MIDI_CORPUS;
const answers = folder ? JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")) : {};

describe.runIf(folder)("the corpus", () => {
  test.each(Object.entries(answers))("%s", async (path, answer) => {
    const bytes = new Uint8Array(readFileSync(join(folder, path)));
    if (answer.refuse) return expect(() => readSong(bytes)).toThrow("not a MIDI file");
    const { notes, lowest, highest, data } = await SongFile.of(readSong(bytes));
    expect([notes.length, data.tracks.length, data.warnings]).toEqual([answer.noteOns, answer.tracks, []]);
    if (notes.length === 0) return;
    const channels = [...new Set(data.tracks.flatMap((track) => track.channels))].sort((a, b) => a - b);
    expect([lowest, highest, channels]).toEqual([answer.lowest, answer.highest, answer.channels]);
    expect(Math.abs(notes[0].time - answer.firstNoteOnSeconds)).toBeLessThan(0.001);
    expect(Math.abs(notes.at(-1).time - answer.lastNoteOnSeconds)).toBeLessThan(0.001);
  });
});
