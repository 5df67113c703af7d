import fc from "fast-check";
import { expect, test } from "vitest";
import { Clock } from "../clock/clock";
import { DEFAULT_TEMPO } from "../clock/tempo-map";
import { NoteStream } from "../notes/note-stream";
import { eventCues } from "./event-cues";
import { Scheduler } from "./scheduler";

test("each event is scheduled once, whatever the ticks, swaps, tempos and interruptions", () => {
  const step = fc.record({
    ms: fc.integer({ min: 1, max: 170 }),
    bpm: fc.integer({ min: 40, max: 300 }),
    swap: fc.boolean(),
    running: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 30 }), (steps) => {
      let wallMs = 0;
      const audio = { state: "running", currentTime: 3 };
      const clock = new Clock(audio, () => wallMs, 0);
      const scheduler = new Scheduler(clock, new NoteStream({ down() {}, up() {} }, clock.timeMs));
      const scheduled = [];
      const scoreAt = (bpm) => {
        const cuesIn = eventCues(
          [0, 0.1, 0.2].map((time) => ({ value: "bd", time, duration: 0.1 })),
          0.1 + 0.2,
        );
        const track = {
          advance: (span) => {
            scheduled.push(...cuesIn(span));
            return [];
          },
        };
        return {
          tempo: { ...DEFAULT_TEMPO, bpm },
          tracks: new Map([["a", track]]),
          caller: { call: (callback, work) => callback(work) },
        };
      };

      scheduler.handOver(scoreAt(120));
      scheduler.play();
      for (const { ms, bpm, swap, running } of steps) {
        wallMs += ms;
        if (audio.state === "running") audio.currentTime += ms / 1000;
        audio.state = running ? "running" : "suspended";
        if (swap) scheduler.handOver(scoreAt(bpm));
        scheduler.advance(() => {});
      }
      expect(scheduled.map(({ seconds }) => Math.round(seconds * 10))).toEqual(
        scheduled.map((_, index) => index),
      );
      expect(scheduled.length).toBeGreaterThanOrEqual(Math.floor(wallMs / 100));
    }),
    { seed: 3, numRuns: 60 },
  );
});
