import { afterEach, expect, test, vi } from "vitest";
import { storedShortcuts } from "../../document/storage/shortcuts";
import { memoryStorage } from "../../document/storage/testing/memory-storage";
import { runCommands } from "../../shell/run-commands";
import { Commands } from "../../ui/commands/commands.svelte";
import { press } from "../../ui/commands/testing/press";
import { Notices } from "../../ui/notices.svelte";
import { bind, isRebound, judgeKeys, reset, resetAll, unbind } from "./rebinding";

const KEY = "attacca.preference.shortcuts";

function setUp({ stored = undefined, isMac = false } = {}) {
  const { storage, items, browser } = memoryStorage();
  if (stored) items.set(KEY, stored);
  const done = [];
  const notices = new Notices();
  const shortcuts = storedShortcuts(storage);
  const commands = new Commands(notices, shortcuts, isMac);
  const command = (id, group, more?) => ({ id, title: id, group, perform: () => done.push(id), ...more });
  commands.add(
    ...runCommands(
      (at) => done.push(at),
      () => done.push("stop"),
    ),
    command("restart", "Run"),
    command("download", "Sketch"),
    command("find", "Edit", { editorKeys: "Mod+F" }),
  );
  const judge = (words) => judgeKeys(commands, commands.get("restart"), press(words));
  const give = (id, shortcut) => bind(commands, commands.get(id), shortcut);
  const chosen = () => JSON.parse(items.get(KEY)).value;
  return { commands, shortcuts, notices, done, items, browser, judge, give, chosen };
}

afterEach(() => vi.useRealTimers());

test("version 1 of the stored shortcuts is read, and an unknown command's outlast every change", () => {
  const stored = '{"version":1,"value":{"run":["F9","Alt+Enter"],"stop":[],"later":["F7"]}}';
  const { commands, done, give, chosen } = setUp({ stored });
  const keys = ["F9 F9", "alt Enter Enter", "ctrl Enter Enter", "ctrl Period .", "F7 F7"];
  expect(keys.map((words) => commands.take(press(words), true))).toEqual([true, true, false, false, false]);
  expect([done, commands.keysOf("run"), commands.keysOf("stop")]).toEqual([["now", "now"], "F9", undefined]);
  give("restart", "F8");
  resetAll(commands);
  expect([chosen(), commands.keysOf("run")]).toEqual([{ later: ["F7"] }, "Ctrl+Enter"]);
});

test.each(["{", '{"version":1,"value":{"run":"F9"}}', '{"version":2,"value":{"run":["F9"]}}'])(
  "%s gives the usual keys",
  (stored) => expect(setUp({ stored }).commands.keysOf("run")).toBe("Ctrl+Enter"),
);

test("stored keys that would be refused do nothing", () => {
  const { commands } = setUp({ stored: '{"version":1,"value":{"restart":["Enter","Mod+C","F9"]}}' });
  expect(commands.shortcutsOf("restart")).toEqual(["F9"]);
});

test("a choice goes before the usual keys of a command that came later", () => {
  const { commands } = setUp({ stored: '{"version":1,"value":{"restart":["Mod+."]}}' });
  expect([commands.keysOf("restart"), commands.keysOf("stop")]).toEqual(["Ctrl+.", undefined]);
});

test("keys work with a full storage, and another tab's choices are followed", () => {
  const { commands, shortcuts, browser, items, give } = setUp();
  browser.isFull = true;
  give("restart", "F8");
  shortcuts.follow("attacca.open");
  expect(commands.keysOf("restart")).toBe("F8");
  items.set(KEY, '{"version":1,"value":{"restart":["F9"]}}');
  shortcuts.follow(KEY);
  expect(commands.keysOf("restart")).toBe("F9");
});

test("keys are taken over, and a reset takes them back", () => {
  const { commands, give, chosen } = setUp();
  const run = commands.get("run");
  give("restart", "Mod+Enter");
  expect([chosen(), isRebound(commands, run)]).toEqual([{ run: [], restart: ["Mod+Enter"] }, true]);
  expect(reset(commands, run)).toEqual([commands.get("restart")]);
  expect([chosen(), isRebound(commands, run)]).toEqual([{}, false]);
  unbind(commands, run, "Mod+Enter");
  give("run", "Mod+Enter");
  expect(chosen()).toEqual({});
});

test.each([
  ["ctrl KeyJ о", "Mod+J", undefined],
  ["F9 F9", "F9", undefined],
  ["alt Enter Enter", "Alt+Enter", undefined],
  ["ctrl Enter Enter", "Mod+Enter", "run"],
  ["ctrl shift Comma .", "Mod+.", "stop"],
  ["ctrl KeyF f", "Mod+F", "find"],
])("recording %s gives %s, which %s has", (words, shortcut, rival) => {
  const { judge, commands } = setUp();
  expect(judge(words)).toEqual({ shortcut, rival: commands.get(rival) });
});

test.each([
  ["ctrl KeyW w", false, "Ctrl+W is kept by the browser."],
  ["ctrl KeyZ w", false, "Ctrl+W is kept by the browser."],
  ["ctrl shift Tab Tab", false, "Ctrl+Shift+Tab is kept by the browser."],
  ["ctrl KeyC с", false, "Ctrl+C is needed to cut, copy or paste."],
  ["shift Insert Insert", false, "Shift+Insert is needed to cut, copy or paste."],
  ["ctrl KeyY y", false, "Ctrl+Y is needed to undo or redo."],
  ["ctrl shift ArrowLeft ArrowLeft", false, "Ctrl+Shift+Left is needed to edit text."],
  ["ctrl Digit6 -", false, "Ctrl+- zooms the page."],
  ["ctrl KeyR r", false, "Ctrl+R reloads the page."],
  ["Backspace Backspace", false, "Backspace is needed to type and to move about."],
  ["meta KeyJ j", false, "Meta+J is kept by the system."],
  ["ctrl alt Digit7 {", false, "Ctrl+Alt with that key types a character on many keyboards."],
  ["KeyJ j", false, "That key is needed for typing. Hold Ctrl with a letter, or use a function key."],
  ["alt KeyJ ∆", true, "That key is needed for typing. Hold Cmd with a letter, or use a function key."],
  ["ctrl KeyK k", true, "Ctrl+K is needed to edit text."],
  ["alt ArrowLeft ArrowLeft", true, "Option+Left is needed to edit text."],
  ["meta KeyH h", true, "Cmd+H is kept by the system."],
])("%s is refused (on a Mac: %s)", (words, isMac, refusal) => {
  expect(setUp({ isMac }).judge(words)).toEqual({ refusal });
});

test("modifiers alone record nothing, and a held key acts once", () => {
  const { judge, commands, done } = setUp();
  expect(judge("ctrl ControlLeft Control")).toBeUndefined();
  expect([commands.take(press("repeat ctrl Enter Enter"), true), done]).toEqual([true, []]);
});

test("a key from the stage downloads only once the user has agreed on the page", () => {
  const { commands, notices, done, give } = setUp();
  give("download", "F9");
  for (let times = 0; times < 5; times++) commands.take(press("F9 F9"));
  expect([done, notices.all.length]).toEqual([[], 1]);
  notices.act(notices.all[0].topic);
  expect(done).toEqual(["download"]);
});

test("a stranger's sketch cannot move on to one that the user trusts", () => {
  const { commands, notices, done } = setUp();
  commands.add({
    id: "next-sketch",
    title: "Next",
    group: "Perform",
    keys: ["F9"],
    perform: () => done.push("next"),
  });
  commands.take(press("F9 F9"));
  commands.forgedKeyGuard.isSketchUntrusted = () => true;
  for (const words of ["F9 F9", "ctrl Period ."]) commands.take(press(words));
  expect([done, notices.all.length]).toEqual([["next", "stop"], 1]);
});

test("a flood from the stage is cut off for a while, and the page's own keys still work", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const { commands, done } = setUp();
  for (let times = 0; times < 1000; times++) commands.take(press("ctrl Enter Enter"));
  commands.take(press("ctrl Period ."), true);
  expect(done).toEqual([...Array(20).fill("now"), "stop"]);
  vi.advanceTimersByTime(2000);
  commands.take(press("ctrl shift Enter Enter"));
  expect(done.at(-1)).toBe("bar");
});
