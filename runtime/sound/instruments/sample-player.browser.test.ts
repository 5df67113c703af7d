import { expect, it } from "vitest";
import { endOfSound, pitch, slice } from "../testing/analysis";
import { describePlayer, FULL, renderPlayer } from "../testing/player-suite";
import { bufferOf, RATE, sine } from "../testing/render";
import { createSamplePlayer } from "./sample-player";

const tone = (context, hertz) => bufferOf(context, 0.4, sine(hertz, 0.3));
const create = (context) =>
  createSamplePlayer(context, new Map([["bell", [tone(context, 300), tone(context, 500)]]]));

describePlayer("a rack", create, "bell");

it.each([
  ["bell", 300],
  ["bell:1", 500],
  ["bell:2", 300],
])("plays %s to its end, whatever the duration", async (note, hertz) => {
  const { left } = await renderPlayer(create, 0.6, (player) => {
    player.play(note, 0, { velocity: 1, durationSeconds: 0.01 });
    player.release(undefined, 0.1);
  });
  expect(pitch(slice(left, RATE, 0, 0.4), RATE)).toBeCloseTo(hertz, 0);
  expect(endOfSound(left, RATE)).toBeCloseTo(0.4, 3);
});

it("reads the map at each hit, and plays another sample rate in tune", async () => {
  const samples = new Map();
  const { left } = await renderPlayer(
    (context) => createSamplePlayer(context, samples),
    0.4,
    (player) => {
      expect(() => player.play("bell", 0, FULL)).toThrow("The rack has: nothing.");

      samples.set("bell", [tone(new OfflineAudioContext(1, 1, 22_050), 300)]);
      expect(() => player.play("bel:1", 0, FULL)).toThrow('named "bel". Did you mean "bell"?');
      player.play("bell", 0, FULL);
    },
  );
  expect(pitch(left, RATE)).toBeCloseTo(300, 0);
});
