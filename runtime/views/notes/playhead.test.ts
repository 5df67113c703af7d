import { expect, test } from "vitest";
import { TempoMap } from "../../clock/tempo-map";
import { Playhead } from "./playhead";

test("it moves evenly over an audio clock that moves in steps, follows a jump, and stands while stopped", () => {
  let [ms, jumpSeconds] = [0, 0];
  const clock = {
    playing: true,
    timeMs: () => ms,
    heardSeconds: () => Math.floor(ms / 23) * 0.023 + jumpSeconds,
  };
  const playhead = new Playhead(clock, { tempoMap: new TempoMap(), heardBars: 3 });
  let before = playhead.seconds;
  for (ms = 16; ms < 5000; ms += 16) {
    expect(Math.abs(playhead.seconds - before - 0.016)).toBeLessThan(0.001);
    expect(Math.abs((before = playhead.seconds) - clock.heardSeconds())).toBeLessThan(0.023);
  }
  jumpSeconds = 10;
  expect(playhead.seconds).toBeCloseTo(clock.heardSeconds(), 6);
  clock.playing = false;
  expect(playhead.seconds).toBe(6);
});
