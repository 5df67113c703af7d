import type { Command } from "../ui/commands/command";

/** What the IDE and the player both have keys for. */
export function runCommands(run: (at: "now" | "bar") => void, stop: () => void): Command[] {
  return [
    { id: "run", title: "Run", group: "Run", keys: ["Mod+Enter"], perform: () => run("now") },
    {
      id: "run-on-bar",
      title: "Run on the bar",
      group: "Run",
      keys: ["Mod+Shift+Enter"],
      perform: () => run("bar"),
    },
    { id: "stop", title: "Stop all sound", group: "Run", keys: ["Mod+."], perform: stop },
  ];
}
