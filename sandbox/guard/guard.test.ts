import { describe, expect, test, vi } from "vitest";
import { HOOKS } from "../protocol/program";
import { Guard } from "./guard";
import { GuardHooks } from "./guard-hooks";
import { RunEnded } from "./run-ended";

/** The sites of one module. A site's line is its number plus one. */
const [LOOP, INNER_LOOP, SLOW_LOOP, FUNCTION] = [0, 1, 2, 3];
const SITES = ["loop", "loop", "slow", "function"].map((kind, site) => ({ kind, line: site + 1, column: 3 }));
/** What stands in for an endless loop, so that a broken guard fails a test and does not hang it. */
const FOR_EVER_MS = 20_000;

function createOwner(name, fields = {}) {
  const errors = [];
  return { name, settingUp: false, ended: false, errors, fail: (error) => errors.push(error), ...fields };
}

/** A guard and the hooks of one module, on a clock that only the test moves. */
function createGuard() {
  const time = { ms: 1000, reads: 0 };
  const feeds = [];
  const ownerChanges = [];
  const owner = createOwner("run");
  const guard = new Guard({
    nowMs() {
      time.reads++;
      return time.ms;
    },
    feed: (overdue) => feeds.push({ atMs: time.ms, overdue }),
    ownerChanged: ({ name }) => ownerChanges.push(name),
  });
  const hooks = new GuardHooks({ file: "main.ts", module: { sites: SITES } }, guard, () => owner);

  /** Does what a compiled loop does. */
  function spin(ms, site = LOOP, passMs = 5) {
    hooks.begin(site);
    for (const untilMs = time.ms + ms; time.ms < untilMs; time.ms += passMs) hooks.step(site);
  }

  function msSpentIn(body) {
    const startMs = time.ms;
    body();
    return time.ms - startMs;
  }

  const call = (callback, by = owner) => guard.call(by, by, callback, undefined, []);
  return { guard, hooks, time, feeds, ownerChanges, owner, spin, call, msSpentIn };
}

describe("time limits", () => {
  test.each([
    ["a callback", false, 1],
    ["a set-up", true, 5],
  ])("%s is halted at its loop, just after its limit", (_, settingUp, seconds) => {
    const { spin, call, msSpentIn } = createGuard();
    const owner = createOwner("run", { settingUp });
    expect(call(() => spin(seconds * 1000 - 10), owner)).toBe(true);

    const spentMs = msSpentIn(() => expect(call(() => spin(FOR_EVER_MS), owner)).toBe(false));
    expect(spentMs).toBeGreaterThan(seconds * 1000);
    expect(spentMs).toBeLessThan(seconds * 1000 + 250);
    const message = expect.stringContaining(`This loop ran for more than ${seconds} s`);
    expect(owner.errors.map(({ problem }) => problem)).toEqual([
      { message, file: "main.ts", line: 1, column: 3 },
    ]);
  });

  test("a callback is not charged for the time before it started", () => {
    const { time, spin, call } = createGuard();
    call(() => spin(900));
    time.ms += 900;
    expect(call(() => spin(900))).toBe(true);
  });

  test("a callback is charged for the callbacks that it sets off", () => {
    const { spin, call } = createGuard();
    const outer = () => {
      spin(10);
      for (let count = 0; count < 3; count++) call(() => spin(400, INNER_LOOP));
      spin(300);
    };
    expect(call(outer)).toBe(false);
  });

  test("a loop that was halted before gets only a tenth of a second from its next caller", () => {
    const { spin, call, msSpentIn } = createGuard();
    call(() => spin(FOR_EVER_MS));
    expect(msSpentIn(() => call(() => spin(FOR_EVER_MS)))).toBeLessThan(350);
    expect(call(() => spin(900, INNER_LOOP))).toBe(true);
  });

  test("a loop marked slow is never halted, and nor is the code that called it", () => {
    const { spin, call } = createGuard();
    const outer = () => {
      spin(10);
      call(() => spin(FOR_EVER_MS, SLOW_LOOP));
      spin(500);
    };
    expect(call(outer)).toBe(true);
  });

  test("a fast loop reads the clock seldom, and is halted as promptly", () => {
    const { time, spin, call, msSpentIn } = createGuard();
    call(() => spin(500, LOOP, 1 / 256));
    expect(time.reads).toBeLessThan((500 * 256) / 200);
    expect(msSpentIn(() => call(() => spin(2000, LOOP, 1 / 256)))).toBeLessThan(1030);
  });

  test("a fast loop that turns slow reads the clock at every pass again", () => {
    const { time, spin, call } = createGuard();
    call(() => spin(10, LOOP, 1 / 256));
    call(() => spin(600, LOOP, 2));
    time.reads = 0;
    call(() => spin(100));
    expect(time.reads).toBe(20);
  });

  test("the checks are seldom again in the turn after a halt", () => {
    const { guard, time, spin, call } = createGuard();
    call(() => spin(FOR_EVER_MS));
    guard.startTurn();
    time.reads = 0;
    call(() => spin(10, INNER_LOOP, 1 / 256));
    expect(time.reads).toBeLessThan(30);
  });
});

describe("the line at fault", () => {
  const faultIn = (code) => {
    const rig = createGuard();
    rig.call(() => {
      for (const untilMs = rig.time.ms + FOR_EVER_MS; rig.time.ms < untilMs;) code(rig);
    });
    return rig.owner.errors[0].problem;
  };

  test.each([
    ["fast", 0.1, 0.01],
    ["so slow that it takes longer than the usual watch", 150, 5],
  ])("is the endless loop, and not a busier one inside it that is %s", (_, innerMs, passMs) => {
    const problem = faultIn(({ hooks, spin }) => {
      hooks.step(LOOP);
      spin(innerMs, INNER_LOOP, passMs);
    });
    expect(problem.line).toBe(LOOP + 1);
  });

  test("is the endless loop, and not a busier function that it calls", () => {
    const problem = faultIn(({ hooks, time }) => {
      hooks.step(LOOP);
      hooks.enter(FUNCTION);
      hooks.enter(FUNCTION);
      time.ms++;
    });
    expect(problem.line).toBe(LOOP + 1);
  });

  test("is a function that keeps being called, and not a loop in it that ends", () => {
    const problem = faultIn(({ hooks, spin }) => {
      hooks.enter(FUNCTION);
      spin(3, INNER_LOOP, 1);
    });
    expect(problem).toMatchObject({ line: FUNCTION + 1, message: expect.stringContaining("recursion") });
  });
});

describe("halted code", () => {
  test("cannot catch its halt and go on", () => {
    const { hooks, owner, spin, call } = createGuard();
    const thrownBy = (code) => {
      try {
        code();
      } catch (error) {
        return error;
      }
    };
    let halt, later;
    const succeeded = call(() => {
      const activation = hooks.enter(FUNCTION);
      hooks.caught();
      halt = thrownBy(() => spin(FOR_EVER_MS));
      const hookCalls = [() => hooks.caught(), () => hooks.step(SLOW_LOOP), () => hooks.resume(activation)];
      later = hookCalls.map(thrownBy);
    });
    expect(later.map((error) => error === halt)).toEqual([true, true, true]);
    expect([succeeded, owner.errors]).toEqual([false, [halt]]);
  });

  test("is reported as halted, whatever its `finally` throws", () => {
    const { owner, spin, call } = createGuard();
    call(() => {
      try {
        spin(FOR_EVER_MS);
      } finally {
        JSON.parse("not JSON");
      }
    });
    expect(owner.errors[0].message).toContain("was stopped");
  });

  test.each([
    ["was halted", 1, ({ spin }) => spin(FOR_EVER_MS)],
    [
      "overflowed the stack",
      1,
      function recurse() {
        recurse();
      },
    ],
    ["only threw", 2, () => null.field],
  ])("a callback that %s runs %i of two times, and again once unblocked", (_, times, code) => {
    const rig = createGuard();
    const callback = vi.fn(() => code(rig));
    expect([rig.call(callback), rig.call(callback)]).toEqual([false, false]);
    expect(callback).toHaveBeenCalledTimes(times);
    rig.guard.unblockCallbacks();
    rig.call(callback);
    expect(callback).toHaveBeenCalledTimes(times + 1);
  });

  test("all closures of a sketch's function are blocked together, but not those of the runtime's", () => {
    const { hooks, spin, call } = createGuard();
    const ofSketch = new Function(HOOKS, "body", `return () => { ${HOOKS}.enter(${FUNCTION}); body(); }`);
    const ofRuntime = (_, body) => () => body();
    const isSecondCalled = (close) => {
      call(close(hooks, () => spin(FOR_EVER_MS)));
      return call(close(hooks, () => {}));
    };
    expect([isSecondCalled(ofSketch), isSecondCalled(ofRuntime)]).toEqual([false, true]);
  });
});

describe("the music", () => {
  test("is fed every 20 ms while code holds the thread", () => {
    const { feeds, spin, call } = createGuard();
    call(() => spin(101));
    expect(feeds).toEqual([1020, 1040, 1060, 1080, 1100].map((atMs) => ({ atMs, overdue: false })));
  });

  test("callbacks that each keep their limit are overdue together after 8 s, until the next turn", () => {
    const { guard, feeds, spin, call } = createGuard();
    for (let count = 0; count < 10; count++) call(() => spin(900));
    expect(feeds.find(({ overdue }) => overdue).atMs).toBe(1000 + 8020);
    guard.startTurn();
    call(() => spin(100));
    expect(feeds.at(-1).overdue).toBe(false);
  });

  test("a slow loop puts that off to a minute, for its own turn only", () => {
    const { guard, feeds, spin, call } = createGuard();
    call(() => spin(61_000, SLOW_LOOP));
    expect(feeds.find(({ overdue }) => overdue).atMs).toBe(1000 + 60_020);
    guard.startTurn();
    for (let count = 0; count < 10; count++) call(() => spin(900));
    expect(feeds.at(-1).overdue).toBe(true);
  });
});

describe("whose code is executing", () => {
  test("follows nested calls, also through an error, and each change is announced once", () => {
    const { guard, ownerChanges, owner, call } = createGuard();
    const kept = createOwner("kept");
    const seen = [];
    const look = () => seen.push(guard.current?.owner.name);
    call(() => {
      look();
      guard.within(kept, look);
      expect(() => guard.within(kept, () => null.field)).toThrow(TypeError);
      call(look);
    });
    look();
    expect(seen).toEqual(["run", "kept", "run", undefined]);
    expect(ownerChanges).toEqual(["run", "kept", "run", "kept", "run"]);
    expect([owner.errors, kept.errors]).toEqual([[], []]);
  });

  test("is nobody's in the runtime's own work, which may call another owner in between", () => {
    const { guard, ownerChanges, call } = createGuard();
    const seen = [];
    call(() => {
      guard.outside(() => {
        seen.push(guard.current);
        call(() => {}, createOwner("other"));
      });
      seen.push(guard.current.owner.name, ownerChanges.at(-1));
    });
    expect(seen).toEqual([undefined, "run", "run"]);
  });

  test("a callback gets its receiver and arguments, and its failure goes to whom the caller names", async () => {
    const { guard, owner } = createGuard();
    const author = createOwner("author");
    async function callback(argument) {
      throw [this, argument];
    }
    expect(guard.call(owner, author, callback, "self", ["argument"])).toBe(true);
    await Promise.resolve();
    expect([owner.errors, author.errors]).toEqual([[], [["self", "argument"]]]);
  });

  test("entering a function of the sketch is noted", () => {
    const { guard, hooks, call } = createGuard();
    call(() => {});
    expect(guard.sketchCodeRan).toBe(false);
    call(() => hooks.enter(FUNCTION));
    expect(guard.sketchCodeRan).toBe(true);
  });
});

describe("async code", () => {
  /** The activation of an async function that is at its first `await`. */
  const suspended = ({ guard, hooks, owner }) => guard.within(owner, () => hooks.enter(FUNCTION));

  test("is its owner's again after an await, and only until it yields", async () => {
    const rig = createGuard();
    const { guard, hooks, ownerChanges, call } = rig;
    const activation = suspended(rig);
    call(() => {}, createOwner("other"));
    expect(hooks.resume(activation, "value")).toBe("value");
    guard.outside(() => expect(guard.current).toBeUndefined());
    expect([guard.current, ownerChanges.at(-1)]).toEqual([activation, "run"]);
    await Promise.resolve();
    expect(guard.current).toBeUndefined();
  });

  test("that is resumed in the middle of a callback takes nothing over", () => {
    const rig = createGuard();
    const activation = suspended(rig);
    rig.call(() => rig.hooks.resume(activation), createOwner("other"));
    expect([rig.guard.current, rig.ownerChanges.at(-1)]).toEqual([undefined, "other"]);
  });

  test("does not go on once its owner has ended", () => {
    const rig = createGuard();
    const activation = suspended(rig);
    rig.owner.ended = true;
    expect(() => rig.hooks.resume(activation)).toThrow(RunEnded);
  });

  test("may work for ever if it lets the event loop turn, but not if it awaits only promises", async () => {
    const rig = createGuard();
    const activation = suspended(rig);
    async function work(betweenSteps) {
      for (let step = 0; step < 10; step++) {
        rig.hooks.resume(activation, await betweenSteps());
        rig.spin(600);
      }
    }
    await work(() => {
      rig.time.ms += 5000;
      rig.guard.startTurn();
    });
    await expect(work(() => {})).rejects.toThrow("was stopped");
  });

  test("that overran but yielded before it was halted starts afresh in the next turn", () => {
    const rig = createGuard();
    rig.hooks.resume(suspended(rig));
    rig.spin(1100);
    rig.guard.startTurn();
    expect(() => rig.spin(900)).not.toThrow();
  });

  test("an endless chain of promise callbacks adds up, and the owner's next callback starts afresh", async () => {
    const { hooks, time } = createGuard();
    const link = () => {
      hooks.enter(FUNCTION);
      time.ms += 5;
      if (time.ms < FOR_EVER_MS) return new Promise(setImmediate).then(link);
    };
    await expect(link()).rejects.toThrow("kept being called");
    expect(hooks.enter(FUNCTION).halt).toBeUndefined();
  });
});
