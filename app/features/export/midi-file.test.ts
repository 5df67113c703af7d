import { expect, test } from "vitest";
import { readSong } from "../../../runtime/song/file/read-song";
import { NOTE_COLUMNS } from "../../../runtime/song/file/song-data";
import { midiFile } from "./midi-file";

const COMMON = { bars: 0, bpm: 120, beatsPerBar: 4, beatUnit: 4 };
const note = (bars, more = {}) => ({
  loop: "a",
  noteNumber: 60,
  isDrum: false,
  velocity: 1,
  bars,
  endBars: bars + 0.5,
  ...more,
});

async function readBack(notes, tempos = [COMMON], bars = 4) {
  const passages = (async function* () {
    yield { notes, tempos };
  })();
  const song = readSong(new Uint8Array(await (await midiFile(passages, "Title", bars)).arrayBuffer()));
  return { ...song, starts: [...song.notes].filter((_, index) => index % NOTE_COLUMNS === 0) };
}

test("notes keep their times through changes of tempo and metre", async () => {
  const tempos = [
    COMMON,
    { ...COMMON, bars: 1, bpm: 60 },
    { bars: 2, bpm: 240, beatsPerBar: 6, beatUnit: 8 },
  ];
  const { starts, durationSeconds } = await readBack(
    [0, 1, 2, 3].map((bars) => note(bars)),
    tempos,
  );
  expect(starts).toEqual([0, 2, 6, 7.5].map((seconds) => expect.closeTo(seconds, 5)));
  expect(durationSeconds).toBeCloseTo(9, 5);
});

test("a long track is whole", async () => {
  const { starts, warnings } = await readBack(
    Array.from({ length: 1998 }, (_, index) => note(index / 2)),
    [COMMON],
    999,
  );
  expect(warnings).toEqual([]);
  expect(starts).toEqual(starts.map((_, index) => expect.closeTo(index, 5)));
  expect(starts).toHaveLength(1998);
});

test("pitched loops take the channels in turn, and leave the drums' alone", async () => {
  const { tracks } = await readBack(Array.from({ length: 16 }, (_, index) => note(0, { loop: `${index}` })));
  expect(tracks.flatMap(({ channels }) => channels)).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 15, 16, 1,
  ]);
});

test("silent notes and those that MIDI has no key for are left out, and a faint one stays", async () => {
  const notes = [note(0, { velocity: 0 }), note(1, { noteNumber: 128 }), note(2, { velocity: 0.001 })];
  expect((await readBack(notes)).starts).toEqual([4]);
});

test("a tempo that the format cannot hold is refused", () =>
  expect(readBack([note(0)], [{ ...COMMON, bpm: 2 }])).rejects.toThrow("no tempo below 4"));
