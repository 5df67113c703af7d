import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { musicalTimeAt } from "../../scheduler/musical-time";
import { SongFile } from "../song-file";
import { chunk, meta, metre, name, note, smf, tempo, track } from "../testing/write-smf";
import { readSong } from "./read-song";
import { UnreadableSong } from "./song-data";

const open = (bytes) => SongFile.of(readSong(Uint8Array.from(bytes)));
const ms = (seconds) => Math.round(seconds * 1000);
const listed = ({ notes }) => notes.map((each) => [each.noteNumber, ms(each.time), ms(each.duration)]);
const scale = [60, 62, 64].flatMap((number, step) => note(100 * step, 100, number));
const SCALE = [
  [60, 0, 500],
  [62, 500, 500],
  [64, 1000, 500],
];
const clean = [...smf([track(scale)])];

describe("files as they are found give the clean file's notes, without a warning", () => {
  const lengthened = (by) => clean.with(21, clean[21] + by);
  test.each([
    ["stray bytes at the end", [...clean, 0, 0, 0x1a, 0x1a, 10]],
    ["no end of track", smf([track(scale, { end: false })])],
    ["padding after the end of track", smf([chunk("MTrk", [...track(scale).slice(8), 0, 0, 0, 0])])],
    ["a track that claims too much", lengthened(9)],
    ["a header of an old Mac", [...Array(128).fill(0), ...clean]],
    ["a RIFF wrapper", [...Buffer.from("RIFF\0\0\0\0RMIDdata\0\0\0\0"), ...clean, ...Buffer.from("LIST")]],
    ["an unknown chunk", [...clean.slice(0, 14), ...chunk("Junk", [1, 2, 3]), ...clean.slice(14)]],
    ["meta events of unusual lengths", smf([track([[0, meta(0, [])], [100, meta(0x59, [1])], ...scale])])],
    ["a first track whose length is wrong", smf([track([[0, name("x")]]).with(7, 3), track(scale)])],
  ])("%s", async (_, bytes) => {
    const file = await open(bytes);
    expect([listed(file), file.data.warnings]).toEqual([SCALE, []]);
  });
});

test("a file that is cut off or damaged gives what is there, and a warning", async () => {
  const cut = await open(clean.slice(0, -10));
  expect([listed(cut), cut.data.warnings]).toEqual([SCALE.slice(0, 2), [expect.stringContaining("cut off")]]);
  const damaged = await open(smf([track([...scale, [150, [0xf4]]]), track(note(0, 100, 40))]));
  expect(damaged.notes.map((each) => each.noteNumber)).toEqual([60, 40, 62]);
  expect(damaged.data.warnings).toEqual([expect.stringContaining("damaged in track 0")]);
  const circular = await open(
    smf([chunk("MTrk", [...track(scale, { end: false }).slice(8), 0, 0xf0, 0x8f, 0xff, 0xff, 0xff, 0x79])]),
  );
  expect(listed(circular)).toEqual(SCALE);
});

test("notes pair up when they overlap, are never released, or are held by the pedal", async () => {
  const file = await open(
    smf([
      track([
        ...note(0, 200, 60),
        ...note(100, 200, 60),
        ...note(100, 20, 60, 2),
        [0, [0x90, 70, 90]],
        [40, [0x90, 70, 90]],
        [110, [0xb1, 64, 127]],
        [300, [0xb1, 64, 0]],
        [400, meta(1, [])],
      ]),
    ]),
  );
  expect(listed(file)).toEqual([
    [60, 0, 1000],
    [70, 0, 200],
    [70, 200, 1800],
    [60, 500, 1000],
    [60, 500, 100],
  ]);
  expect(ms(file.heldSecondsOf(4))).toBe(1000);
  expect([file.data.tracks[0].channels, file.lowest, file.highest]).toEqual([[1, 2], 60, 70]);
});

test.each([
  ["Flûte à bec", [...Buffer.from("Flûte à bec")]],
  ["Flûte", [...Buffer.from("Flûte", "latin1")]],
  ["répéter Größe", [...Buffer.from("répéter Größe", "latin1")]],
  ["ピアノ 1", [0x83, 0x73, 0x83, 0x41, 0x83, 0x6d, 0x20, 0x31]],
  ["笛", [0x93, 0x4a]],
  ["ﾄﾞﾗﾑ", [0xc4, 0xde, 0xd7, 0xd1]],
  ["Bass", [...Buffer.from("Bass \0\0")]],
])("the track name %s is read", async (text, bytes) => {
  expect((await open(smf([track([[0, name(bytes)]])]))).data.tracks[0].name).toBe(text);
});

test("measures and beats are counted through changes of tempo and metre", async () => {
  // 4/4 at 120 for a bar, 6/8 for a bar and a half, the last half at 60, and then 3/4.
  const { tempoMap } = await open(
    smf([
      track([
        [400, metre(6, 8)],
        [700, tempo(60)],
        [850, metre(3, 4)],
      ]),
    ]),
  );
  const at = (seconds) => {
    const time = musicalTimeAt(tempoMap, tempoMap.barsAt(seconds), seconds);
    return `${time.timeSignature} ${time.measure}.${time.beat} ${time.beatsCompleted} ${time.bpm}`;
  };
  expect([0, 1.99, 2, 3.25, 3.5, 4.5, 5, 9].map(at)).toEqual([
    "4/4 1.1 0 120",
    "4/4 1.4 3 120",
    "6/8 2.1 4 240",
    "6/8 2.6 9 240",
    "6/8 3.1 10 120",
    "6/8 3.3 12 120",
    "3/4 4.1 13 60",
    "3/4 5.2 17 60",
  ]);
});

test("a seek is given the last of each controller, and all that depends on order", async () => {
  const messages = [
    [0xb0, 7, 1],
    [0xb0, 0, 8],
    [0xc0, 5],
    [0xb0, 0, 0],
    [0xe0, 0, 1],
    [0xb0, 7, 2],
    [0xe0, 0, 2],
    [0xb0, 7, 3],
  ];
  const file = await open(smf([track(messages.map((bytes, tick) => [tick, bytes]))]));
  expect(file.messagesUpTo(7).map(({ bytes }) => bytes)).toEqual(
    [1, 2, 3, 5, 6].map((index) => messages[index]),
  );
});

const notesArbitrary = fc.uniqueArray(
  fc.tuple(
    fc.nat(20_000),
    fc.integer({ min: 1, max: 3000 }),
    fc.nat(127),
    fc.integer({ min: 1, max: 16 }),
    fc.integer({ min: 1, max: 127 }),
  ),
  { selector: ([, , number, channel]) => `${number} ${channel}`, maxLength: 30 },
);
const fileArbitrary = fc.record({
  notes: notesArbitrary,
  bpm: fc.constantFrom(60, 100, 150, 240),
  change: fc.nat(20_000),
  running: fc.boolean(),
});
const written = ({ notes, bpm, change, running }) =>
  smf([
    track([[change, tempo(bpm)]]),
    track(
      notes.flatMap((each) => note(...each)),
      { running },
    ),
  ]);
const SEEDED = { seed: 5, numRuns: 300 };

test("what is written is read back, and any window gives the notes that overlap it", () =>
  fc.assert(
    fc.asyncProperty(
      fileArbitrary,
      fc.nat(120),
      fc.integer({ min: 1, max: 20 }),
      async (given, from, length) => {
        const { notes, bpm, change } = given;
        const seconds = (tick) => Math.min(tick, change) * 0.005 + (Math.max(0, tick - change) * 0.6) / bpm;
        const file = await open(written(given));
        const rounded = (numbers) => numbers.map((each) => Math.round(each * 1e6));
        expect(
          file.notes.map((each) =>
            rounded([each.time, each.time + each.duration, each.noteNumber, each.channel, each.attack * 127]),
          ),
        ).toEqual(
          notes
            .toSorted((a, b) => a[0] - b[0])
            .map(([tick, ticks, ...rest]) => rounded([seconds(tick), seconds(tick + ticks), ...rest])),
        );
        expect(file.index.between(from, from + length).map((index) => file.notes[index])).toEqual(
          file.notes.filter(({ time, duration }) => time < from + length && time + duration > from),
        );
      },
    ),
    SEEDED,
  ));

test("a file that is cut anywhere gives the notes before the cut", () =>
  fc.assert(
    fc.asyncProperty(fileArbitrary, fc.nat(), async (given, lost) => {
      const whole = written(given);
      const kept = whole.length - 1 - (lost % (whole.length - 23));
      const starts = ({ notes }) => notes.map(({ noteNumber, attack }) => [noteNumber, attack]);
      const [all, cut] = [starts(await open(whole)), await open(whole.slice(0, kept))];
      expect(starts(cut)).toEqual(all.slice(0, cut.notes.length));
      // A note-on takes at least three bytes, and the end of the track four.
      expect(all.length - cut.notes.length).toBeLessThanOrEqual(Math.ceil((whole.length - kept) / 3));
      if (whole.length - kept > 1) expect(cut.data.warnings).toEqual([expect.stringContaining("cut off")]);
    }),
    SEEDED,
  ));

test("a file with any bytes changed is refused, or gives notes that can be played", () =>
  fc.assert(
    fc.asyncProperty(
      fileArbitrary,
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 }),
      async (given, changes) => {
        const bytes = written(given);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        let file;
        try {
          file = await open(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(UnreadableSong);
          return;
        }
        file.notes.forEach(({ time, duration, noteNumber, attack, channel }, index) => {
          expect(time).toBeGreaterThanOrEqual(file.notes[index - 1]?.time ?? 0);
          expect(duration >= 0 && time + duration <= file.data.durationSeconds).toBe(true);
          expect(noteNumber < 128 && attack > 0 && attack <= 1 && channel >= 1 && channel <= 16).toBe(true);
        });
        expect(file.data.durationSeconds).toBeLessThan(Infinity);
      },
    ),
    { ...SEEDED, numRuns: 1500 },
  ));
