import { expect, test } from "vitest";
import { KeyPiano } from "./key-piano.svelte";
import { Keyboard } from "./keyboard.svelte";

function keyboard(wantsPiano = true) {
  const sent = [];
  const piano = new KeyPiano({ midi: (bytes) => sent.push(bytes) });
  const keys = new Keyboard(
    piano,
    () => wantsPiano,
    (command) => sent.push(command),
    () => {},
  );
  const down = (code, more) => keys.take({ type: "keydown", code, key: "", ...more });
  return { sent, down, up: (code) => keys.take({ type: "keyup", code }) };
}

test("the two rows are a chromatic scale from C4, whatever the layout prints", () => {
  const { sent, down } = keyboard();
  for (const letter of "AWSEDFTGYHUJK") down(`Key${letter}`, { key: "q" });
  expect(sent.map(([, note]) => note)).toEqual([60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72]);
});

test("a key ends the note that it began, and the octave stays within MIDI's range", () => {
  const { sent, down, up } = keyboard();
  down("KeyA");
  for (let times = 0; times < 20; times++) down("KeyX");
  up("KeyA");
  down("Quote");
  expect(sent).toEqual([
    [144, 60, 100],
    [128, 60, 0],
    [144, 125, 100],
  ]);
});

test("a digit sets the attack while it is held", () => {
  const { sent, down, up } = keyboard();
  for (const code of ["Digit9", "KeyA", "Digit1", "KeyS"]) down(code);
  for (const code of ["Digit9", "Digit1"]) up(code);
  down("KeyD");
  expect(sent.map(([, , velocity]) => velocity)).toEqual([127, 14, 100]);
});

test.each(["repeat", "ctrlKey", "metaKey", "altKey", "inTextField"])("nothing plays with %s", (flag) => {
  const { sent, down } = keyboard();
  down("KeyA", { [flag]: true });
  expect(sent).toEqual([]);
});

test("shortcuts work without the piano, in text fields and on other layouts", () => {
  const { sent, down } = keyboard(false);
  down("KeyA");
  down("Enter", { key: "Enter", ctrlKey: true, inTextField: true });
  down("Enter", { key: "Enter", metaKey: true, shiftKey: true });
  down("Comma", { key: ".", ctrlKey: true, shiftKey: true });
  down("Period", { key: "ю", ctrlKey: true });
  const dvorakPaste = down("Period", { key: "v", ctrlKey: true });
  expect([sent, dvorakPaste]).toEqual([["run", "runOnBar", "stop", "stop"], false]);
});
