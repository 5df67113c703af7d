import { afterEach, describe, expect, it, vi } from "vitest";
import type { Player } from "../instruments/player";
import { decibels, difference, endOfSound, largestStep, peak, rms, slice } from "./analysis";
import { type At, RATE, render, watchConnections } from "./render";

export const FULL = { velocity: 1 };

/** Renders one player, connected to the destination. */
export function renderPlayer(
  create: (context: BaseAudioContext) => Player,
  seconds: number,
  play: (player: Player, at: At) => void,
  sampleRate = RATE,
) {
  return render(
    seconds,
    (context, at) => {
      const player = create(context);
      player.output.connect(context.destination);
      play(player, at);
    },
    sampleRate,
  );
}

/** What every player promises. `note` has to last for 0.2 s and be over in 3 s. */
export function describePlayer(name: string, create: (context: BaseAudioContext) => Player, note: string) {
  const short = { velocity: 1, durationSeconds: 0.3 };
  /** Rendering can be suspended exactly here. */
  const moment = (48 * 128) / RATE;
  const once = (options = {}) => renderPlayer(create, 0.5, (p) => p.play(note, 0, { ...short, ...options }));

  describe(`${name} as a player`, () => {
    afterEach(() => void vi.restoreAllMocks());

    it.each([22_050, 44_100, 96_000])("starts on its sample at %i Hz", async (rate) => {
      const { left } = await renderPlayer(create, 0.3, (p) => p.play(note, 0.10001, short), rate);
      const late = left.findIndex((sample) => sample !== 0) - Math.round(0.10001 * rate);
      expect(late).toBeOneOf([0, 1]);
      expect(peak(left)).toBeGreaterThan(0.02);
      expect(peak(left)).toBeLessThan(0.5);
    });

    it("takes a time in the past as now", async () => {
      const late = await renderPlayer(create, 0.5, (p, at) => at(moment, () => p.play(note, -1, short)));
      expect(peak(difference(slice(late.left, RATE, moment), (await once()).left))).toBeLessThan(1e-4);
    });

    it("adds up notes at one instant", async () => {
      const two = await renderPlayer(create, 0.5, (p) => [0, 0].forEach((time) => p.play(note, time, short)));
      expect(rms(two.left) / rms((await once()).left)).toBeCloseTo(2, 3);
    });

    it("follows velocity, within 0 and 1", async () => {
      const level = async (velocity: number) => rms((await once({ velocity })).left);
      const full = await level(1);
      expect(decibels((await level(0.5)) / full)).toBeLessThan(-5.9);
      expect(decibels((await level(0.5)) / full)).toBeGreaterThan(-9);
      expect(await level(127)).toBeCloseTo(full, 6);
      expect([await level(0), await level(-1), await level(NaN)]).toEqual([0, 0, 0]);
    });

    it("pans at about the same power", async () => {
      const [centre, side] = [await once(), await once({ pan: -1 })];
      expect(peak(side.right)).toBeLessThan(1e-6);
      expect(
        Math.abs(decibels(rms(side.left) / Math.hypot(rms(centre.left), rms(centre.right)))),
      ).toBeLessThan(1);
    });

    it.each(["silence", "dispose"] as const)("%s fades out in 15 ms, scheduled notes too", async (method) => {
      const { left } = await renderPlayer(create, 1, (p, at) => {
        p.play(note, 0, FULL);
        p.play(note, moment + 0.005, FULL);
        p.play(note, 0.5, short);
        at(moment, () => p[method]());
      });
      expect(peak(slice(left, RATE, moment, moment + 0.003))).toBeGreaterThan(0.001);
      expect(endOfSound(left, RATE, 0)).toBeLessThan(moment + 0.015);
      expect(largestStep(left)).toBeLessThan(1.05 * largestStep((await once()).left));
    });

    it("plays after silence, but not after disposal", async () => {
      const after = (method: "silence" | "dispose") =>
        renderPlayer(create, 0.3, (p) => {
          p[method]();
          p.play(note, 0, short);
        });
      expect(peak((await after("silence")).left)).toBeGreaterThan(0.02);
      expect(peak((await after("dispose")).left)).toBe(0);
    });

    it("makes no node until it is used", () => {
      const gains = vi.spyOn(window, "GainNode");
      create(new OfflineAudioContext(2, 128, RATE)).dispose();
      expect(gains).not.toHaveBeenCalled();
    });

    it("keeps only its output once its notes have ended, stolen ones included", async () => {
      const connected = watchConnections();
      await renderPlayer(create, 3.5, (p) => {
        for (let index = 0; index < 70; index++) p.play(note, index / 1000, { ...short, pan: 0.5 });
        expect(connected().length).toBeGreaterThan(70);
      });
      await expect.poll(() => connected().length).toBe(1);
    });

    it("keeps nothing after disposal", async () => {
      const connected = watchConnections();
      await renderPlayer(create, 0.3, (p, at) => {
        p.play(note, 0, FULL);
        p.play(note, 100, FULL);
        at(moment, () => p.dispose());
      });
      await expect.poll(() => connected().length).toBe(0);
    });

    it("names a note that it does not know", () => {
      const player = create(new OfflineAudioContext(2, 128, RATE));
      for (const wrong of ["banjo", "constructor"])
        expect(() => player.play(wrong, 0, FULL)).toThrow(`"${wrong}"`);
      expect(() => player.play(NaN, 0, FULL)).toThrow("NaN");
    });
  });
}
