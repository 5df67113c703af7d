import { expect, test, vi } from "vitest";
import { isMarkedResource } from "../state/values/contents";
import { createOwners } from "../testing/owners";
import { KeptResources } from "./kept";

/** Kept resources, and the calls that the swap makes on them. */
function createKept() {
  const owners = createOwners();
  const { host, executingOwner } = owners;
  const kept = new KeptResources(host);
  return {
    ...owners,
    kept,
    /** Two versions of a `create`, each of which returns the owner that it ran for. */
    original: () => ({ owner: executingOwner() }),
    edited: () => ({ owner: executingOwner(), isEdited: true }),
    commit(run) {
      const previous = host.inCharge();
      kept.open(run, 7);
      owners.swapIn(run);
      if (previous) kept.release(previous, 7, true);
      kept.confirm(run);
      return run;
    },
    refuse(run) {
      run.end();
      kept.release(run, 0, false);
    },
  };
}

const stateOf = ({ owner }) => [owner.phase, owner.sound.state];
const PLAYING = ["in charge", "open"];
const RELEASED = ["ended", "ringing out"];

/** A run in charge that has asked for "synth" in its set-up or in a handler. */
function playing(askedIn = "set-up") {
  const rig = createKept();
  const run = rig.createRun();
  if (askedIn === "a handler") rig.commit(run);
  const synth = rig.kept.ask(run, "synth", rig.original);
  if (askedIn === "set-up") rig.commit(run);
  return { ...rig, run, synth };
}

test("a value has an owner of its own, and is silent until its run takes over", () => {
  const { kept, createRun, original, commit } = createKept();
  const run = createRun();
  const synth = kept.ask(run, "synth", original);
  expect(synth.owner).not.toBe(run);
  expect(isMarkedResource(synth)).toBe(true);
  expect(stateOf(synth)).toEqual(["set-up", "waiting"]);
  commit(run);
  expect(stateOf(synth)).toEqual(PLAYING);
  expect(synth.owner.sound).toMatchObject({ hasMusic: true, openSeconds: 7 });
});

test("later runs get the same value, and it plays on until one does not ask", () => {
  const { kept, createRun, original, commit, synth } = playing();
  for (let count = 0; count < 3; count++) {
    const next = createRun();
    expect(kept.ask(next, "synth", original)).toBe(synth);
    commit(next);
    expect(stateOf(synth)).toEqual(PLAYING);
  }
  commit(createRun());
  expect(stateOf(synth)).toEqual(RELEASED);
  expect(kept.ask(createRun(), "synth", original)).not.toBe(synth);
});

test("the name tells values apart, and within one run the name alone", () => {
  const { kept, run, original, edited, synth } = playing();
  expect(kept.ask(run, "other", original)).not.toBe(synth);
  expect(kept.ask(run, "synth", edited)).toBe(synth);
});

test.each(["set-up", "a handler"])("an edit replaces a value that %s asked for, at the swap", (askedIn) => {
  const { kept, createRun, edited, commit, synth } = playing(askedIn);
  const next = createRun();
  const replacement = kept.ask(next, "synth", edited);
  expect([stateOf(synth), stateOf(replacement)]).toEqual([PLAYING, ["set-up", "waiting"]]);
  commit(next);
  expect([stateOf(synth), stateOf(replacement)]).toEqual([RELEASED, PLAYING]);
});

test("a refused run takes its new values with it, and leaves the old ones", () => {
  const { kept, createRun, original, edited, refuse, synth } = playing();
  const [sharing, editing] = [createRun(), createRun()];
  kept.ask(sharing, "synth", original);
  const replacement = kept.ask(editing, "synth", edited);
  refuse(sharing);
  refuse(editing);
  expect([stateOf(synth), replacement.owner.phase]).toEqual([PLAYING, "ended"]);
});

test("one run's swap neither opens nor ends what a run in set-up has made", () => {
  const { kept, createRun, original, commit } = playing();
  const drone = kept.ask(createRun(), "drone", original);
  commit(createRun());
  expect(stateOf(drone)).toEqual(["set-up", "waiting"]);
});

test("a value that only a handler asked for is spared for one run, however many are refused meanwhile", () => {
  const { createRun, commit, refuse, synth } = playing("a handler");
  expect(stateOf(synth)).toEqual(PLAYING);
  commit(createRun());
  refuse(createRun());
  expect(stateOf(synth)).toEqual(PLAYING);
  commit(createRun());
  expect(stateOf(synth)).toEqual(RELEASED);
});

test("a value that set-up asked for is not spared because a handler asked too", () => {
  const { kept, run, createRun, original, commit, synth } = playing();
  kept.ask(run, "synth", original);
  commit(createRun());
  expect(stateOf(synth)).toEqual(RELEASED);
});

test("a value that a refused run's first frame asked for is not spared", () => {
  const { kept, createRun, original, refuse } = createKept();
  const run = createRun("waiting");
  const synth = kept.ask(run, "synth", original);
  refuse(run);
  expect(synth.owner.phase).toBe("ended");
});

test("a spared value is heard again when a run follows Stop", () => {
  const { createRun, commit, synth } = playing("a handler");
  synth.owner.sound.state = "shut";
  commit(createRun());
  expect(stateOf(synth)).toEqual(PLAYING);
});

test("a value's code acts on the run that is making it, and later on the run in charge", () => {
  const { kept, run, createRun, original, commit, synth } = playing();
  const next = createRun();
  kept.ask(next, "synth", original);
  const drone = kept.ask(next, "drone", original);
  expect(synth.owner.run).toBe(run);
  expect(drone.owner.run).toBe(next);
  commit(next);
  expect(synth.owner.run).toBe(next);
});

test("a `create` that throws leaves nothing behind, and is tried again", () => {
  const { kept, createRun, executingOwner } = createKept();
  const run = createRun();
  const made = [];
  const create = () => {
    made.push({ owner: executingOwner() });
    throw new Error("oops");
  };
  expect(() => kept.ask(run, "synth", create)).toThrow("oops");
  expect(() => kept.ask(run, "synth", create)).toThrow("oops");
  expect(made.map(stateOf)).toEqual([
    ["ended", "cut"],
    ["ended", "cut"],
  ]);
});

test("a promise that rejects is made again, and the value of one that resolves is a resource", async () => {
  const { kept, createRun } = createKept();
  const run = createRun();
  const create = vi.fn().mockRejectedValueOnce(new Error("oops")).mockResolvedValue({});
  await expect(kept.ask(run, "sample", create)).rejects.toThrow("oops");
  expect(isMarkedResource(await kept.ask(run, "sample", create))).toBe(true);
});

test("clearing cuts every value off", () => {
  const { kept, run, original, synth } = playing();
  kept.clear();
  expect(stateOf(synth)).toEqual(["ended", "cut"]);
  expect(kept.ask(run, "synth", original)).not.toBe(synth);
});
