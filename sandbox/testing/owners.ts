import { Problems } from "../console/problems";
import { SketchConsole } from "../console/sketch-console";
import { Guard } from "../guard/guard";
import { SketchOwner } from "../ownership/owner";
import { Scripts } from "../source/scripts";

/** Stands in for an owner's sound, and keeps what was last done to it. */
class FakeSound {
  state = "waiting";
  hasMusic = false;
  openSeconds;

  open(seconds) {
    this.state = "open";
    this.openSeconds ??= seconds;
  }

  retire() {
    this.state = "ringing out";
  }

  end() {
    this.state = "cut";
  }

  succeed() {}
  setTransportTempo() {}
  transportTempo() {}
}

/** What owners need: a real guard and console, and a sound that only takes notes. */
export function createOwnerHost({ inCharge, nowMs = () => 0, feed = () => {}, ownerChanged = () => {} }) {
  const scripts = new Scripts();
  const problems = new Problems(scripts);
  return {
    scripts,
    problems,
    guard: new Guard({ nowMs, feed, ownerChanged }),
    console: new SketchConsole(problems),
    sound: { createSound: () => new FakeSound() },
    inCharge,
  };
}

class BareRun extends SketchOwner {
  run = this;
}

/** Runs without any code of their own, which a test takes through their phases by hand. */
export function createOwners(ownerChanged) {
  let inCharge;
  const host = createOwnerHost({ inCharge: () => inCharge, ownerChanged });

  function createRun(phase = "set-up") {
    const run = new BareRun(host);
    if (phase === "in charge") swapIn(run);
    else run.phase = phase;
    return run;
  }

  function swapIn(run) {
    const previous = inCharge;
    inCharge = run;
    previous?.end();
    run.takeCharge();
  }

  return {
    host,
    createRun,
    swapIn,
    executingOwner: () => host.guard.current?.owner,
    /** Executes `body` as the owner's code. */
    as: (owner, body) => host.guard.within(owner, body),
    logs: () => host.console.take().map(({ text }) => text),
  };
}
