import { describe, expect, test } from "vitest";
import { CALLED_OFF, DROPPED, HAS_HUNG } from "./refusals";
import { COMPILES, machineOnStage, machinePlaying, OK, sketch, THREW, TYPO } from "./testing/play";

const [a, b] = [sketch("a"), sketch("b")];
const online = sketch("online", { network: true });

describe("a run", () => {
  test("is compiled, marked and sent, and is in charge once the sandbox says so", () => {
    const { machine, order, take, answer, last } = machinePlaying();
    const edited = sketch("a", { files: { "main.ts": "edited" } });
    const id = order("run", edited, { at: "bar" });
    expect(machine.verdict.kind).toBe("working");
    expect(take("compiled", { id, compilation: COMPILES })).toEqual(["mark running", "send"]);
    expect(last("send")).toMatchObject({ order: { at: "bar" }, program: { runId: id, seed: 1 } });
    expect(machine.inCharge.program.runId).toBe(1);
    expect(answer(id)).toEqual(["took over", "settle"]);
    expect([machine.inCharge.sketch, machine.verdict.kind]).toEqual([edited, "took-over"]);
  });

  test("that is refused leaves the one before in charge", () => {
    const { machine, compiled, answer } = machinePlaying();
    expect(answer(compiled("run", a), THREW)).toEqual(["show refusal", "settle"]);
    expect(machine.verdict).toEqual({ kind: "refused", problem: { message: "oops" } });
    expect(machine.inCharge.program.runId).toBe(1);
  });

  test("that compiles after a newer one was sent is not sent", () => {
    const { machine, order, compiled, take, answer, sent, settled } = machinePlaying();
    const [slow, quick] = [order("run", a), compiled("run", a)];
    answer(quick);
    take("compiled", { id: slow, compilation: COMPILES });
    expect([sent(), settled(slow).outcome, machine.verdict.kind]).toEqual([[quick], CALLED_OFF, "took-over"]);
  });

  test("still takes over when a newer one has a typo, and the verdict stays the newer one's", () => {
    const { machine, order, take, answer } = machinePlaying();
    const [good, bad] = [order("run", a), order("run", a)];
    take("compiled", { id: bad, compilation: TYPO });
    take("compiled", { id: good, compilation: COMPILES });
    answer(good);
    expect([machine.inCharge.program.runId, machine.verdict.kind]).toEqual([good, "refused"]);
  });

  test("has its compile errors logged only if it is the latest, and was asked for", () => {
    const { order, take } = machinePlaying();
    const fail = (id) => take("compiled", { id, compilation: TYPO });
    const [older, newer] = [order("run", a), order("run", a)];
    expect(fail(older)).toEqual(["settle"]);
    expect(fail(newer)).toEqual(["log", "show refusal", "settle"]);
    expect(fail(order("typing", a))).toEqual(["settle"]);
  });

  test("of a slider changes what is in charge, and not the verdict", () => {
    const { machine, compiled, answer } = machinePlaying();
    answer(compiled("run", a), THREW);
    const id = compiled("slider", a);
    answer(id);
    expect([machine.inCharge.program.runId, machine.verdict.kind]).toEqual([id, "refused"]);
  });

  test("waits for every change of the assets, which reach the sandbox first", () => {
    const { compiled, take, sent, last } = machinePlaying();
    take("assets coming");
    take("assets coming");
    compiled("run", a);
    take("assets arrived", { files: ["kick"] });
    expect(sent()).toEqual([]);
    expect(take("assets arrived", { files: ["snare"] })).toEqual(["set assets", "mark running", "send"]);
    expect(last("set assets").files).toEqual(["snare"]);
  });

  test("is marked under the id that its sketch got while it compiled", () => {
    const { order, take, last } = machinePlaying();
    const id = order("run", a);
    take("renamed", { sketchId: "draft" });
    take("compiled", { id, compilation: COMPILES });
    expect(last("mark running").sketchId).toBe("draft");
  });
});

describe("Stop", () => {
  test("does not wait for assets, and drops the run that does", () => {
    const { machine, compiled, take, sent, settled } = machinePlaying();
    take("assets coming");
    const id = compiled("run", a);
    expect(take("stop")).toEqual(["settle", "stop"]);
    take("assets arrived", { files: [] });
    expect([sent(), settled(id).outcome, machine.verdict.kind]).toEqual([[], CALLED_OFF, "none"]);
  });

  test("holds through a new sandbox, even if it crossed the answer of a run", () => {
    const { machine, compiled, take, answer, last } = machinePlaying();
    const id = compiled("run", a);
    take("stop");
    answer(id);
    expect([machine.inCharge.program.runId, machine.verdict.kind]).toEqual([id, "none"]);
    take("sandbox unresponsive");
    take("sandbox opened");
    expect(last("resume").stopped).toBe(true);
  });

  test("is ended by a later run that takes over, and not by one that is refused", () => {
    const { compiled, take, answer, last } = machinePlaying();
    const resumesStopped = (outcome) => {
      take("stop");
      answer(compiled("run", a), outcome);
      take("sandbox unresponsive");
      take("sandbox opened");
      return last("resume").stopped;
    };
    expect([resumesStopped(THREW), resumesStopped(OK)]).toEqual([true, false]);
  });
});

describe("a reset", () => {
  test("drops a run that compiles, and ignores one whose answer crossed it", () => {
    const { machine, order, compiled, take, answer, settled } = machinePlaying();
    const [crossing, compiling] = [compiled("run", a), order("run", a)];
    take("reset");
    expect(answer(crossing)).toEqual(["settle"]);
    expect([settled(compiling).outcome, machine.inCharge]).toEqual([DROPPED, undefined]);
  });

  test("is done before the next run's errors are logged, since it clears the console", () => {
    const { order, take } = machinePlaying();
    take("reset");
    expect(take("compiled", { id: order("run", a), compilation: TYPO })).toEqual([]);
    expect(take("reset done")).toContain("log");
  });

  test("that comes while a sandbox is replaced leaves nothing to resume", () => {
    const { take } = machinePlaying();
    take("sandbox failed", { failure: "hung" });
    take("reset");
    expect(take("sandbox opened")).toEqual(["reset"]);
  });
});

describe("opening a sketch", () => {
  test("holds back one that has hung, until the user runs it", () => {
    const { machine, order, take } = machineOnStage();
    expect(take("hang checked", { id: order("open", a), hasHung: true })).toEqual(["settle"]);
    expect([machine.isHeldBack, machine.verdict.kind]).toEqual([true, "none"]);
    order("run", a);
    expect(machine.isHeldBack).toBe(false);
  });

  test("does not hold it back over a run that came during the check", () => {
    const { machine, order, take } = machineOnStage();
    const id = order("open", a);
    order("run", a);
    take("hang checked", { id, hasHung: true });
    expect([machine.isHeldBack, machine.verdict.kind]).toEqual([false, "working"]);
  });

  test("runs only the last of several", () => {
    const { compiled, take, sent } = machinePlaying();
    const [, last] = [compiled("open", b), compiled("open", a)];
    take("reset done");
    take("reset done");
    expect(sent()).toEqual([last]);
  });

  test("replaces a sandbox that has run foreign code, and no other", () => {
    const effectsAfter = (foreign) => {
      const { compiled, take } = machinePlaying({ foreign });
      compiled("open", b);
      return take("reset done");
    };
    expect(effectsAfter(true)).toEqual(["open sandbox"]);
    expect(effectsAfter(false)).toEqual(["mark running", "send"]);
  });

  test("with the network does not resume the sketch before with it", () => {
    const { compiled, take, last } = machinePlaying();
    compiled("open", online);
    take("reset done");
    take("state saved");
    expect(last("open sandbox").network).toBe(true);
    expect(take("sandbox opened")).toEqual(["mark running", "send"]);
  });
});

describe("a move", () => {
  test("is marked after compiling, just before its code enters the sandbox", () => {
    const { order, take, last } = machinePlaying();
    const id = order("move", b);
    expect(take("hang checked", { id, hasHung: false })).toEqual(["compile"]);
    expect(take("compiled", { id, compilation: COMPILES })).toEqual(["mark running", "send"]);
    expect(last("mark running").sketchId).toBe("b");
  });

  test("that has hung before, or does not compile, is never marked or logged", () => {
    const { machine, order, take, settled } = machinePlaying();
    const hung = order("move", b);
    expect(take("hang checked", { id: hung, hasHung: true })).toEqual(["settle"]);
    expect([settled(hung).outcome, machine.isHeldBack]).toEqual([HAS_HUNG, false]);
    const id = order("move", b);
    take("hang checked", { id, hasHung: false });
    expect(take("compiled", { id, compilation: TYPO })).toEqual(["settle"]);
    expect(machine.verdict.kind).toBe("none");
  });

  test("that is called off while it compiles is never marked", () => {
    const { machine, order, take, settled } = machinePlaying();
    const id = order("move", b);
    take("hang checked", { id, hasHung: false });
    take("call off move");
    expect(take("compiled", { id, compilation: COMPILES })).toEqual([]);
    expect([settled(id).wasCalledOff, machine.isMoving]).toEqual([true, false]);
  });

  test("that is refused gives the mark back to the open sketch", () => {
    const { machine, compiled, answer, last } = machinePlaying();
    answer(compiled("move", b), THREW);
    expect([last("mark running").sketchId, machine.inCharge.sketch.id]).toEqual(["a", "a"]);
  });

  test("that took over has its own assets, and a failure does not bring back the sketch before", () => {
    const { machine, compiled, take, answer, last } = machinePlaying();
    answer(compiled("move", b, { assets: ["bell"] }));
    expect([machine.inCharge.sketch, last("set assets").files]).toEqual([b, ["bell"]]);
    take("sandbox failed", { failure: "hung" });
    expect(take("sandbox opened")).toEqual([]);
    expect(machine.inCharge).toBeUndefined();
  });

  test.each([
    ["is withdrawn", THREW, true],
    ["takes over all the same", OK, false],
  ])("holds up a run that calls it off, and then %s", (_, outcome, isRunSent) => {
    const { compiled, answer, sent, effects } = machinePlaying();
    const [move, run] = [compiled("move", b), compiled("run", a)];
    expect([sent(), effects.filter(({ kind }) => kind === "withdraw").length]).toEqual([[move], 1]);
    answer(move, outcome);
    expect(sent().includes(run)).toBe(isRunSent);
  });

  test("that takes over after another sketch was opened is not taken up", () => {
    const { machine, compiled, take, answer, last } = machinePlaying();
    const move = compiled("move", b, { assets: ["bell"] });
    take("assets coming");
    compiled("open", sketch("c"));
    expect(take("assets arrived", { files: ["of c"] })).toEqual([]);
    expect(answer(move)).toEqual(["move ended", "settle", "reset"]);
    take("reset done");
    expect([machine.inCharge, last("set assets").files, last("send").order.sketch.id]).toEqual([
      undefined,
      ["of c"],
      "c",
    ]);
  });

  test("that takes over after a reset is taken up, and then reset", () => {
    const { machine, compiled, take, answer } = machinePlaying();
    const move = compiled("move", b);
    expect(take("reset")).toEqual(["withdraw"]);
    expect(answer(move)).toEqual(["move ended", "took over", "settle", "reset"]);
    expect(machine.inCharge).toBeUndefined();
  });
});

describe("a move to another network setting", () => {
  function inNewSandbox() {
    const stage = machinePlaying();
    const id = stage.compiled("move", online);
    expect(stage.effects.at(-1).kind).toBe("await bar line");
    expect(stage.take("bar line", { id })).toEqual(["save state"]);
    expect(stage.take("state saved")).toEqual(["open sandbox"]);
    return { ...stage, id };
  }

  test("starts alone in a new sandbox, at the bar line", () => {
    const { machine, id, take, answer, last } = inNewSandbox();
    expect(take("sandbox opened")).toEqual(["mark running", "send"]);
    expect([last("open sandbox").network, last("send").isInNewSandbox]).toEqual([true, true]);
    expect(answer(id)).not.toContain("save state");
    expect(machine.network).toBe(true);
  });

  test.each([
    ["is refused", ({ take, answer, id }) => [take("sandbox opened"), answer(id, THREW)]],
    ["is called off", ({ take }) => [take("call off move"), take("sandbox opened")]],
    ["hangs", ({ take }) => [take("sandbox opened"), take("sandbox failed", { failure: "hung" })]],
  ])("that %s brings the sketch before back, without the network", (_, fail) => {
    const stage = inNewSandbox();
    const { take, last, effects } = stage;
    fail(stage);
    if (effects.at(-1).kind === "save state") take("state saved");
    expect([last("resume"), last("open sandbox").network]).toEqual([undefined, false]);
    take("sandbox opened");
    expect(last("resume")).toMatchObject({ saved: "state of a", program: { runId: 1 } });
  });

  test("does not lend its sandbox to an older run that compiled meanwhile", () => {
    const { order, compiled, take, sent } = machinePlaying();
    const [older, id] = [order("run", a), compiled("move", online)];
    take("bar line", { id });
    take("compiled", { id: older, compilation: COMPILES });
    take("state saved");
    take("sandbox opened");
    expect(sent()).toEqual([id]);
  });
});

describe("the sandbox", () => {
  test("is replaced for the network with the state that it saved last", () => {
    const { take, last } = machinePlaying();
    expect(take("network", { isAllowed: true })).toEqual(["save state"]);
    take("checkpoint", { id: 1, saved: "latest" });
    take("state saved");
    take("sandbox opened");
    expect([last("open sandbox").network, last("resume").saved]).toEqual([true, "latest"]);
  });

  test("stays if the network is switched back before it has saved", () => {
    const { take } = machinePlaying();
    take("network", { isAllowed: true });
    take("network", { isAllowed: false });
    expect(take("state saved")).toEqual([]);
  });

  test("that hangs refuses the run in it, and the last good run is in charge again", () => {
    const { machine, compiled, take, answer, settled } = machinePlaying();
    answer(compiled("run", a));
    const id = compiled("run", a);
    expect(take("sandbox failed", { failure: "hung" })).toEqual([
      "mark hung",
      "close sandbox",
      "log",
      "show refusal",
      "settle",
      "open sandbox",
    ]);
    expect(settled(id).outcome.problems[0].message).toMatch(/^The sketch hung .* was brought back\.$/);
    expect(answer(id)).toEqual([]);
    take("sandbox opened");
    expect(machine.inCharge.program.runId).toBe(1);
  });

  test("that fails with no sketch to blame is not replaced until the next run", () => {
    const { compiled, take, effects } = machineOnStage();
    expect(take("sandbox failed", { failure: "hung" })).toEqual(["close sandbox", "log"]);
    compiled("run", a);
    expect(effects.at(-1).kind).toBe("open sandbox");
    expect(take("sandbox opened")).toEqual(["mark running", "send"]);
  });

  test("that cannot be fetched is tried once for each run", () => {
    const { compiled, take, settled } = machineOnStage();
    take("sandbox unavailable", { reason: "offline" });
    const id = compiled("run", a);
    expect(take("sandbox unavailable", { reason: "offline" })).not.toContain("open sandbox");
    expect(settled(id).outcome.problems).toEqual([
      { message: "The stage could not be loaded: offline. Run again to retry." },
    ]);
  });
});
