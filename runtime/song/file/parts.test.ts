import { expect, test } from "vitest";
import { SongFile } from "../song-file";
import { meta, note, smf, track } from "../testing/write-smf";
import { readSong } from "./read-song";
import { DRUM_PART } from "./song-data";

const sysex = (hex) => [0xf0, hex.length / 2 + 1, ...Buffer.from(hex, "hex"), 0xf7];
const XG_ON = sysex("43104c00007e00");
const open = (...tracks) =>
  SongFile.of(readSong(Uint8Array.from(smf(tracks.map((events) => track(events))))));

test.each([
  ["nothing", [], [10]],
  [
    "GS's rhythm part on 11 and on 3",
    [sysex("41104212401a15020f"), sysex("411042124013150117")],
    [3, 10, 11],
  ],
  ["GS's melody on 10", [sysex("41104212401015001b")], []],
  ["a GS reset after a rhythm part", [sysex("41104212401a15020f"), sysex("4110421240007f0041")], [10]],
  ["XG's bank 127", [XG_ON, [0xb8, 0, 127], [0xb9, 0, 0]], [9, 10]],
  ["XG's bank 127, and then bank 0", [XG_ON, [0xb8, 0, 127], [0xb8, 0, 0]], [10]],
  ["bank 127 outside XG", [[0xb8, 0, 127]], [10]],
  ["XG's part modes", [sysex("43104c08010702"), sysex("43104c08090700")], [2]],
  [
    "General MIDI 2's banks",
    [
      [0xb0, 0, 120],
      [0xb9, 0, 121],
    ],
    [1],
  ],
])("after %s, the drums are on the right channels", async (_, messages, channels) => {
  const notes = Array.from({ length: 16 }, (_, index) => note(10, 10, 60, index + 1)).flat();
  const { parts } = await open([...messages.map((bytes) => [0, bytes]), ...notes]);
  expect([...parts].filter((part) => part >= DRUM_PART).map((part) => part - DRUM_PART + 1)).toEqual(
    channels,
  );
});

test.each([
  ["numbers", (port) => meta(0x21, [port + 1])],
  ["names", (port) => meta(0x09, [65 + port])],
])("ports that are given by %s have their own channels and pedals", async (_, portEvent) => {
  const file = await open(
    [[0, [0xb0, 64, 127]], [0, portEvent(0)], ...note(0, 50, 60), [200, [0xb0, 64, 0]]],
    [[0, portEvent(1)], ...note(0, 100, 60), [120, [0xb0, 123, 0]]],
  );
  expect(
    file.notes.map(({ channel, duration }, at) => [
      file.partOf(at),
      channel,
      duration,
      file.heldSecondsOf(at),
    ]),
  ).toEqual([
    [0, 1, 0.25, 1],
    [16, 1, 0.5, 0.5],
  ]);
});

test.each([123, 124, 125, 126, 127])(
  "controller %i ends a song's notes, and the pedal holds them",
  async (number) => {
    const file = await open([
      [0, [0xb0, 64, 127]],
      [0, [0x90, 60, 9]],
      [100, [0xb0, number, 0]],
      [200, [0xb0, 64, 0]],
      [400, [0x80, 60, 0]],
    ]);
    expect([file.notes[0].duration, file.heldSecondsOf(0)]).toEqual([0.5, 1]);
  },
);
