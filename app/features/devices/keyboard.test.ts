import { expect, test } from "vitest";
import { DEFAULT_KEYBOARD } from "../../../runtime/keys/keyboard-settings";
import { storedShortcuts } from "../../document/storage/shortcuts";
import { memoryStorage } from "../../document/storage/testing/memory-storage";
import { runCommands } from "../../shell/run-commands";
import { Commands } from "../../ui/commands/commands.svelte";
import { Notices } from "../../ui/notices.svelte";
import { KeyPiano } from "./key-piano.svelte";
import { Keyboard } from "./keyboard.svelte";

function keyboard(wantsPiano = true, settings = {}) {
  const sent = [];
  const piano = new KeyPiano(
    (bytes) => sent.push(bytes),
    () => ({ ...DEFAULT_KEYBOARD, ...settings }),
  );
  const commands = new Commands(new Notices(), storedShortcuts(memoryStorage().storage));
  commands.add(
    ...runCommands(
      (at) => sent.push(at === "bar" ? "runOnBar" : "run"),
      () => sent.push("stop"),
    ),
  );
  const keys = new Keyboard(
    piano,
    () => wantsPiano,
    (key) => commands.take(key),
    () => {},
  );
  const down = (code, more) => keys.take({ type: "keydown", code, key: "", ...more });
  return { sent, keys, down, up: (code) => keys.take({ type: "keyup", code }) };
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

test("a digit that is tapped sets the attack from then on", () => {
  const { sent, down, up } = keyboard();
  down("Digit3");
  up("Digit3");
  for (const code of ["KeyA", "KeyS"]) down(code);
  expect(sent.map(([, , velocity]) => velocity)).toEqual([42, 42]);
});

test("two rows span 32 semitones from the root, and have no octave or velocity keys", () => {
  const { sent, down } = keyboard(true, { rows: 2, rootNote: 48 });
  for (const code of ["KeyZ", "KeyS", "KeyX", "Slash", "KeyQ", "Digit2", "Digit1", "BracketRight"])
    down(code);
  expect(sent).toEqual([48, 49, 50, 64, 60, 61, 79].map((note) => [144, note, 100]));
});

test("octave and velocity keys can be turned off", () => {
  const { sent, down } = keyboard(true, { octaveControls: false, velocityControls: false });
  expect(["KeyX", "Digit1", "KeyA"].map((code) => down(code))).toEqual([false, false, true]);
  expect(sent).toEqual([[144, 60, 100]]);
});

test.each([
  ["last", "+64 -64 +60 -60 +67 -67 +60"],
  ["first", "+64"],
  ["highest", "+64 -64 +67 -67 +64"],
  ["lowest", "+64 -64 +60"],
])("with one voice and %s priority, E C G and letting G go give %s", (priority, expected) => {
  const { sent, down, up } = keyboard(true, { polyphony: 1, priority });
  for (const code of ["KeyD", "KeyA", "KeyG"]) down(code);
  up("KeyG");
  expect(sent.map(([status, note]) => (status === 144 ? "+" : "-") + note).join(" ")).toBe(expected);
});

test("losing the focus releases what sounds, and strikes no key that was waiting", () => {
  const { sent, down, keys } = keyboard(true, { polyphony: 2, priority: "first" });
  for (const code of ["KeyA", "KeyS", "KeyD"]) down(code);
  keys.releaseAll();
  expect(sent.map(([status, note]) => [status, note])).toEqual([
    [144, 60],
    [144, 62],
    [128, 60],
    [128, 62],
  ]);
});
