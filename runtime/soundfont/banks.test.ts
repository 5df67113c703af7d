import { expect, test, vi } from "vitest";
import { Assets } from "../assets/assets";
import { Banks } from "./banks";

vi.mock("./own-synth", () => ({ ownSynth() {} }));
vi.mock("./bank", () => ({
  Bank: class {
    isFreed = false;
    async load() {}
    dispose() {
      this.isFreed = true;
    }
  },
}));

const emptyBank = () => new Blob(["RIFF\0\0\0\0sfbk"]);
const settled = () => new Promise((resolve) => setTimeout(resolve));

function createBanks() {
  return new Banks(
    { context: { audioWorklet: { addModule: async () => {} } } },
    { synthesizer: async () => {}, processor: async () => new Blob(), generalMidi: async () => emptyBank() },
  );
}

/** The only run of a sketch that has an asset named "a.sf2". */
function createRun() {
  const assets = new Assets();
  assets.set([{ name: "a.sf2", version: "1", blob: emptyBank() }]);
  const endings = [];
  return {
    run: { assets },
    sound: { onDispose: (ending) => endings.push(ending) },
    ringOut: () => endings.splice(0).forEach((ending) => ending()),
  };
}

test("a bank outlives its run, and goes with its sketch", async () => {
  const [banks, owner] = [createBanks(), createRun()];
  const bank = await banks.get(owner, "a.sf2");
  owner.ringOut();
  await settled();
  expect(bank.isFreed).toBe(false);

  banks.forget(owner.run.assets);
  await settled();
  expect(bank.isFreed).toBe(true);
});

test("a past sketch's bank stays until its last notes have rung out", async () => {
  const [banks, owner] = [createBanks(), createRun()];
  const bank = await banks.get(owner, "a.sf2");
  banks.forget(owner.run.assets);
  await settled();
  expect(bank.isFreed).toBe(false);

  owner.ringOut();
  await settled();
  expect(bank.isFreed).toBe(true);
});

test("a past sketch takes along neither the General MIDI bank nor the next sketch's of the same name", async () => {
  const [banks, past, next] = [createBanks(), createRun(), createRun()];
  const all = [await banks.get(past, "a.sf2"), await banks.get(past), await banks.get(next, "a.sf2")];
  past.ringOut();
  next.ringOut();
  banks.forget(past.run.assets);
  await settled();
  expect(all.map(({ isFreed }) => isFreed)).toEqual([true, false, false]);
  expect(await banks.get(next)).toBe(all[1]);
});
