import { expect, test } from "vitest";
import { AudioTimes } from "./audio-times";
import { OutputQueue } from "./output-queue";

function rig() {
  const sent = [];
  const clock = { ms: 0 };
  const queue = new OutputQueue(
    () => clock.ms,
    ({ bytes, atMs }) => sent.push(`${bytes[0] === 0x90 ? "on" : "off"} ${bytes[1]} @${atMs}`),
  );
  const sender = (state = "open") => ({
    state,
    gate() {
      return this.state;
    },
  });
  const play = (by, number, from, to) => {
    queue.add(by, "port", [0x90, number, 100], from);
    if (to) queue.add(by, "port", [0x80, number, 0], to);
  };
  const runUntil = (ms) => {
    for (; clock.ms <= ms; clock.ms += 10) queue.flush();
    clock.ms = ms;
  };
  return { sent, queue, sender, play, runUntil };
}

test("a short note does not end a long one of its pitch", () => {
  const { sent, sender, play, runUntil } = rig();
  play(sender(), 60, 100, 1000);
  play(sender(), 60, 300, 400);
  runUntil(2000);
  expect(sent).toEqual(["on 60 @100", "off 60 @300", "on 60 @300", "off 60 @1000"]);
});

test("a set-up's messages wait for the swap, and a refused run's are dropped", () => {
  const { sent, sender, play, runUntil } = rig();
  const [good, bad] = [sender("waiting"), sender("waiting")];
  play(good, 60, 0);
  play(bad, 61, 0);
  runUntil(100);
  expect(sent).toEqual([]);
  [good.state, bad.state] = ["open", "shut"];
  runUntil(200);
  expect(sent).toEqual(["on 60 @100"]);
});

test("hastening ends timed notes after they begin, drops the rest, and leaves held ones; a cut ends those too", () => {
  const { sent, queue, sender, play, runUntil } = rig();
  const by = sender();
  play(by, 59, 0);
  play(by, 60, 150, 5000);
  play(by, 61, 500, 600);
  runUntil(100);
  queue.hasten((each) => each === by);
  runUntil(6000);
  queue.cut(by);
  expect(sent).toEqual(["on 59 @0", "on 60 @150", "off 60 @150", "off 59 @6000"]);
});

test("timestamps follow an audio clock that drifts and jitters, over ten minutes", () => {
  let ms = 1000;
  // 200 parts in a million is 120 ms in ten minutes.
  const secondsAt = (at) => (at / 1000) * 1.0002;
  const stamp = () => ({ contextTime: secondsAt(ms), performanceTime: ms + 2 * Math.sin(ms * 12.9898) });
  const times = new AudioTimes({ currentTime: 0, getOutputTimestamp: stamp }, () => ms, 0);
  let worst = 0;
  for (; ms < 601_000; ms += 15) {
    times.measure();
    if (ms > 3000) worst = Math.max(worst, Math.abs(times.msAt(secondsAt(ms + 180)) - (ms + 180)));
  }
  expect(worst).toBeLessThan(1);
});
