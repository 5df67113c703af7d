import { type Sketch, titleOf } from "../../document/sketch/sketch";
import type { Workbench } from "../../document/sketch-document.svelte";
import { type Command, inGroupOrder } from "../../ui/commands/command";

/** A command, or something that there is only now and so can have no keys: a file, a loop, a sketch. */
export type Entry = Omit<Command, "group"> & { group: string };

export function paletteEntries(workbench: Workbench): Entry[] {
  const { commands, runner, sketch } = workbench;
  const files = Object.keys(sketch.files).map((name) => ({
    id: `file ${name}`,
    title: `Go to ${name}`,
    group: "File",
    perform: () => ((workbench.activeFile = name), commands.perform("focus-code")),
  }));
  const loops = runner.status.loops.flatMap(({ name }) =>
    (["muted", "soloed"] as const).map((kind) => ({
      id: `${kind} ${name}`,
      title: `${kind === "muted" ? "Mute" : "Solo"} ${name}`,
      group: "Mixer",
      perform: () => runner.mixer.toggle(kind, name),
      isOn: () => runner.mixer.mix[kind].includes(name),
    })),
  );
  const available = commands.all.filter(
    ({ id, isAvailable }) => id !== "palette" && isAvailable?.() !== false,
  );
  return [...inGroupOrder(available), ...files, ...loops];
}

export async function sketchEntries(workbench: Workbench): Promise<Entry[]> {
  const entryIn = (group: string) => (sketch: Sketch) => ({
    id: `sketch ${sketch.id}`,
    title: `Open ${titleOf(sketch)}`,
    group,
    perform: () => void workbench.openById(sketch.id),
  });
  const [{ drafts }, bundled] = await Promise.all([
    workbench.library.list(),
    import("../../document/examples/examples").then(({ examples }) => examples()).catch(() => []),
  ]);
  return [...drafts.map(entryIn("Your sketch")), ...bundled.map(entryIn("Example"))];
}
