import { expect, test } from "vitest";
import { chunk, smf } from "../testing/write-smf";
import { readSong } from "./read-song";

test("more than 2 million notes are refused", () => {
  const notes = new Uint8Array(3 * 2_000_002).map((_, at) => (at % 3 ? 60 : 0));
  const bytes = Buffer.concat([smf([chunk("MTrk", [0, 0x90, 60, 60])]), notes]);
  bytes.writeUInt32BE(4 + notes.length, 18);
  expect(() => readSong(new Uint8Array(bytes))).toThrow("the limit is 2 million");
});
