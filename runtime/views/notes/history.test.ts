import { expect, test } from "vitest";
import { HISTORY_MS, NoteHistory } from "./history";

function play(history, time, upMs?) {
  const key = {};
  history.down({ time }, key);
  if (upMs !== undefined) history.up(key, upMs);
}
const timesSince = (history, ms) => history.since(ms).map(({ note }) => note.time);

test("it gives the notes that were down at a time or later", () => {
  const history = new NoteHistory();
  play(history, 5);
  play(history, 10, 20);
  play(history, 15, 40);
  history.up({}, 50);
  expect([0, 30, Infinity].map((ms) => timesSince(history, ms))).toEqual([[10, 15, 5], [15, 5], [5]]);
  history.rewind();
  expect(timesSince(history, 0)).toEqual([0]);
});

test("an hour of notes leaves the last minute whole, and little more", () => {
  const history = new NoteHistory();
  for (let ms = 0; ms <= 3_600_000; ms += 100) play(history, ms, ms);
  expect(history.since(3_600_000 - HISTORY_MS)).toHaveLength(601);
  expect(history.since(0).length).toBeLessThan(650);
});
