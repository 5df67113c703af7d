import type { StageKey } from "../../../sandbox/protocol/reports";
import { isModifier, shortcutsOf } from "../../../sandbox/protocol/shortcut";
import type { Command } from "../../ui/commands/command";
import type { Commands } from "../../ui/commands/commands.svelte";
import { nameKeys } from "../../ui/commands/key-names";
import { refusalOf } from "../../ui/commands/refusals";

export type KeyJudgement = { refusal: string } | { shortcut: string; rival?: Command };

/**
 * Says whether a command may have these keys, and which command would lose them. Undefined while only modifiers
 * are down.
 */
export function judgeKeys(commands: Commands, command: Command, key: StageKey): KeyJudgement | undefined {
  if (isModifier(key)) return undefined;
  const { isMac } = commands;
  const shortcuts = shortcutsOf(key, isMac);
  if (!shortcuts[0]) return { refusal: typingRefusal(key, isMac) };
  const refuse = (shortcut: string, reason: string): KeyJudgement => ({
    refusal: `${nameKeys(shortcut, isMac)} ${reason}.`,
  });

  const owner = commands.ownerOf(shortcuts);
  if (owner?.command === command) return refuse(owner.shortcut, "does this already");
  const own = shortcuts.find((shortcut) => command.keys?.includes(shortcut));
  for (const shortcut of own ? [] : shortcuts) {
    const reason = refusalOf(shortcut, isMac);
    if (reason) return refuse(shortcut, reason);
  }
  if (owner) return { shortcut: owner.shortcut, rival: owner.command };
  const rival = commands.all.find((each) => each !== command && shortcuts.includes(each.editorKeys ?? ""));
  return { shortcut: rival?.editorKeys ?? own ?? shortcuts[0], rival };
}

function typingRefusal({ ctrlKey, altKey }: StageKey, isMac: boolean): string {
  if (!isMac && ctrlKey && altKey) return "Ctrl+Alt with that key types a character on many keyboards.";
  return `That key is needed for typing. Hold ${isMac ? "Cmd" : "Ctrl"} with a letter, or use a function key.`;
}

/** Takes the shortcut from the command that has it. */
export function bind(commands: Commands, command: Command, shortcut: string): void {
  const rival = commands.ownerOf([shortcut])?.command;
  if (rival) unbind(commands, rival, shortcut);
  choose(commands, command, [...commands.shortcutsOf(command.id), shortcut]);
}

export function unbind(commands: Commands, command: Command, shortcut: string): void {
  const others = commands.shortcutsOf(command.id).filter((each) => each !== shortcut);
  choose(commands, command, others);
}

/** Gives a command its usual keys back. Returns the commands that had to give them up. */
export function reset(commands: Commands, command: Command): Command[] {
  const rivals = (command.keys ?? []).flatMap((shortcut) => {
    const rival = commands.ownerOf([shortcut])?.command;
    if (!rival || rival === command) return [];
    unbind(commands, rival, shortcut);
    return [rival];
  });
  commands.bindings.set(command.id, undefined);
  return [...new Set(rivals)];
}

export function resetAll(commands: Commands): void {
  for (const { id } of commands.all) if (commands.bindings.of(id)) commands.bindings.set(id, undefined);
}

export function isRebound(commands: Commands, { id, keys = [] }: Command): boolean {
  return commands.shortcutsOf(id).join(" ") !== keys.join(" ");
}

/** Only differences are stored, so that a later version's better keys reach those who chose none. */
function choose({ bindings }: Commands, { id, keys = [] }: Command, shortcuts: string[]): void {
  const isOwn = shortcuts.length === keys.length && keys.every((each) => shortcuts.includes(each));
  bindings.set(id, isOwn ? undefined : shortcuts);
}
