import { expect, test } from "vitest";
import { MidiInput } from "./midi-input";
import { PulseCounter } from "./pulse-counter";

function rig() {
  const seen = [];
  const input = new MidiInput(
    { down: ({ note }) => seen.push(`+${note}`), up: ({ note }) => seen.push(`-${note}`) },
    { control() {}, pitchBend() {} },
    () => 0,
  );
  return {
    seen,
    input,
    send: (port, ...messages) => messages.forEach((bytes) => input.receive(bytes, "midi", port)),
  };
}

test.each([123, 124, 125, 126, 127])(
  "controller %i acts as note-offs, which the pedal holds back",
  (number) => {
    const { seen, send } = rig();
    send("keys", [0x90, 60, 9], [0x91, 62, 9], [0xb0, number, 0]);
    expect(seen.splice(0)).toEqual(["+C4", "+D4", "-C4"]);
    send("keys", [0xb0, 64, 127], [0x90, 64, 9], [0x90, 65, 9], [0x80, 65, 0], [0xb0, number, 0]);
    expect(seen.splice(0)).toEqual(["+E4", "+F4"]);
    send("keys", [0xb0, 64, 0]);
    expect(seen).toEqual(["-E4", "-F4"]);
  },
);

test("all sound off ends notes under the pedal, and resetting controllers leaves volume and pan alone", () => {
  const { seen, input, send } = rig();
  send("keys", [0xb0, 64, 127], [0x90, 60, 9], [0xb0, 120, 0]);
  expect(seen).toEqual(["+C4", "-C4"]);
  send("keys", [0xb0, 1, 127], [0xb0, 11, 0], [0xb0, 7, 0], [0xe0, 0, 0], [0xb1, 1, 127], [0xb0, 121, 0]);
  expect([1, 11, 64, 7, "bend", 2].map((name) => input.lastValue(name, 1))).toEqual([
    0,
    1,
    0,
    0,
    0,
    undefined,
  ]);
  expect(input.lastValue(1, 2)).toBe(1);
});

test("the pedal holds its channel's notes, from any port, until it is let go or unplugged", () => {
  const { seen, input, send } = rig();
  send("pedal", [0xb0, 64, 127]);
  send(
    "keys",
    [0x90, 60, 9],
    [0x80, 60, 0],
    [0x91, 62, 9],
    [0x81, 62, 0],
    [0x90, 60, 9],
    [0x80, 60, 0],
    [0x90, 64, 9],
  );
  expect(seen.splice(0)).toEqual(["+C4", "+D4", "-D4", "-C4", "+C4", "+E4"]);
  input.release("pedal");
  expect([seen, input.lastValue(64)]).toEqual([["-C4"], 0]);
});

test("one pitch from two ports is two notes", () => {
  const { seen, send } = rig();
  send("a", [0x90, 60, 9]);
  send("b", [0x90, 60, 9], [0x90, 60, 0]);
  expect(seen).toEqual(["+C4", "+C4", "-C4"]);
});

test("last values are kept by channel, and the wheel reaches both ends", () => {
  const { input, send } = rig();
  send("a", [0xb0, 1, 127], [0xb1, 1, 0], [0xe0, 0, 0], [0xe1, 127, 127], [0xe2, 0, 64]);
  expect([input.lastValue(1), input.lastValue(1, 1), input.lastValue(2)]).toEqual([0, 1, undefined]);
  expect([1, 2, 3].map((channel) => input.lastValue("bend", channel))).toEqual([-1, 1, 0]);
});

test("a clock's tempo is smoothed, and its position follows start, stop, song position and continue", () => {
  const counter = new PulseCounter();
  let count = 0;
  const pulses = (times) => {
    for (const end = count + times; count < end; count++)
      counter.receive([0xf8], (count * 2500) / 133 + 4 * Math.sin(count * 2.4));
    return [counter.state, counter.pulse];
  };
  expect(pulses(60)).toEqual(["unknown", 0]);
  expect(Math.abs(counter.bpm - 133)).toBeLessThan(0.2);
  counter.receive([0xfa]);
  expect(pulses(25)).toEqual(["running", 24]);
  counter.receive([0xfc]);
  expect(pulses(10)).toEqual(["stopped", 25]);
  counter.receive([0xf2, 2, 1]);
  counter.receive([0xfb]);
  expect(pulses(1)).toEqual(["running", 130 * 6]);
});
