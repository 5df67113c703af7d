import fc from "fast-check";
import { expect, test } from "vitest";
import { RunMachine } from "./run-machine";
import { COMPILES, OK, sketch, THREW, TYPO } from "./testing/play";

const SKETCHES = [
  sketch("own"),
  sketch("other"),
  sketch("online", { network: true }),
  sketch("foreign", { foreign: true }),
];

/**
 * A page and a sandbox around a machine. They answer its effects in any order, and check each one that is carried
 * out.
 */
class World {
  machine = new RunMachine();
  /** Each gives the input that answers an effect: the usual one, or with `isBad` a failure. */
  owed = [() => ({ kind: "sandbox opened" })];
  unsettled = new Set();
  open = SKETCHES[0];
  frame = { isOpen: false, network: false, foreignUntilId: 0 };
  lastId = 0;
  lastSentId = 0;
  lastOpenId = 0;
  /** Orders up to this one came before a Stop, a reset or an opening. */
  lastInterruptedId = 0;
  assetsComing = 0;
  isResetting = false;

  take(input) {
    if (input.kind === "sandbox opened") this.frame.isOpen = true;
    if (input.kind === "reset done") this.isResetting = false;
    if (input.kind === "assets arrived") this.assetsComing--;
    for (const effect of this.machine.take(input)) this.carryOut(effect);
  }

  order(cause, of) {
    if (cause === "open") {
      this.open = of;
      this.lastInterruptedId = this.lastId;
      this.lastOpenId = this.lastId + 1;
    }
    this.unsettled.add(++this.lastId);
    this.take({ kind: "order", order: { id: this.lastId, cause, sketch: of, at: "now" } });
  }

  interrupt(kind) {
    this.lastInterruptedId = this.lastId;
    this.take({ kind });
  }

  answer(choice, isBad) {
    const [answer] = this.owed.splice(choice % this.owed.length, 1);
    if (answer) this.take(answer(isBad));
  }

  enter({ runId }, of) {
    const { frame } = this;
    expect(frame.isOpen).toBe(true);
    expect(frame.network).toBe(of.network);
    // Foreign code from before an opening is gone by the time that the opened sketch runs.
    if (frame.foreignUntilId) expect(frame.foreignUntilId).toBeGreaterThanOrEqual(this.lastOpenId);
    if (of.foreign) frame.foreignUntilId = runId;
  }

  carryOut(effect) {
    const { kind, order } = effect;
    const id = order?.id;
    const owe = (answer) => this.owed.push(answer);
    if (kind === "check hang") owe((hasHung) => ({ kind: "hang checked", id, hasHung }));
    if (kind === "compile") owe((isBad) => ({ kind: "compiled", id, compilation: isBad ? TYPO : COMPILES }));
    if (kind === "await bar line") owe(() => ({ kind: "bar line", id }));
    if (kind === "save state") owe(() => ({ kind: "state saved" }));
    if (kind === "reset") {
      this.isResetting = true;
      owe(() => ({ kind: "reset done" }));
    }
    if (kind === "close sandbox") this.frame.isOpen = false;
    if (kind === "open sandbox") {
      this.frame = { isOpen: false, network: effect.network, foreignUntilId: 0 };
      owe((isBad) => (isBad ? { kind: "sandbox unavailable", reason: "" } : { kind: "sandbox opened" }));
    }
    if (kind === "send") {
      expect(id).toBeGreaterThan(Math.max(this.lastSentId, this.lastInterruptedId));
      expect([this.assetsComing, this.isResetting]).toEqual([0, false]);
      this.lastSentId = id;
      this.enter(effect.program, order.sketch);
      owe((isBad) => ({ kind: "answered", id, outcome: isBad ? THREW : OK }));
    }
    if (kind === "resume") {
      expect(this.machine.inCharge.sketch).toBe(this.open);
      this.enter(effect.program, this.open);
    }
    if (kind === "took over" && order.cause === "move") this.open = order.sketch;
    if (kind === "settle") expect(this.unsettled.delete(effect.id)).toBe(true);
  }
}

const anySketch = fc.constantFrom(...SKETCHES);
const named = (name, act) => Object.assign(act, { toString: () => name });
const always = (name, act) => fc.constant(named(name, act));
const step = fc.oneof(
  {
    weight: 14,
    arbitrary: fc
      .tuple(fc.nat(5), fc.nat(5))
      .map(([choice, luck]) =>
        named(`answer ${choice} ${luck}`, (world) => world.answer(choice, luck === 0)),
      ),
  },
  anySketch.map((of) => named(`open ${of.id}`, (world) => world.order("open", of))),
  {
    weight: 2,
    arbitrary: anySketch.map((of) => named(`move to ${of.id}`, (world) => world.order("move", of))),
  },
  { weight: 2, arbitrary: always("run", (world) => world.order("run", world.open)) },
  fc.constantFrom("stop", "reset").map((kind) => named(kind, (world) => world.interrupt(kind))),
  always("call off", (world) => world.take({ kind: "call off move" })),
  always("assets", (world) => {
    world.assetsComing++;
    world.take({ kind: "assets coming" });
    world.owed.push(() => ({ kind: "assets arrived", files: [] }));
  }),
  {
    weight: 2,
    arbitrary: always("checkpoint", (world) => {
      const id = world.machine.inCharge?.program.runId;
      if (id) world.take({ kind: "checkpoint", id, saved: id });
    }),
  },
  fc
    .constantFrom({ kind: "sandbox failed", failure: "hung" }, { kind: "sandbox unresponsive" })
    .map((input) => named(input.kind, (world) => world.frame.isOpen && world.take(input))),
);

test("in any order of events, no stale run is sent, no sketch gets another's sandbox, and each order settles once", () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 70, size: "max" }), (steps) => {
      const world = new World();
      world.order("open", world.open);
      for (const act of steps) act(world);
      while (world.owed.length > 0) world.answer(0, false);

      const { machine } = world;
      expect([...world.unsettled]).toEqual([]);
      expect([machine.isMoving, machine.verdict.kind === "working"]).toEqual([false, false]);
      if (machine.inCharge) expect(machine.inCharge.sketch).toBe(world.open);

      world.order("run", world.open);
      while (world.owed.length > 0) world.answer(0, false);
      expect([machine.inCharge.program.runId, machine.verdict.kind]).toEqual([world.lastId, "took-over"]);
    }),
    { seed: 7, numRuns: 1500 },
  );
});
