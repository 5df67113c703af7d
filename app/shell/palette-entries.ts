import { type Sketch, titleOf } from "../document/sketch/sketch";
import type { MoreEntries, PaletteEntry } from "../features/palette/palette-entry";
import type { IdeParts } from "./ide-parts";

/** The open sketch's files and loops, and the sketches that can be opened. */
export function paletteEntries({ commands, doc, runner, view }: IdeParts): MoreEntries {
  const fileEntry = (name: string): PaletteEntry => ({
    id: `file ${name}`,
    title: `Go to ${name}`,
    group: "File",
    perform() {
      view.activeFile = name;
      commands.perform("focus-code");
    },
  });
  const mixerEntries = ({ name }: { name: string }): PaletteEntry[] =>
    (["muted", "soloed"] as const).map((kind) => ({
      id: `${kind} ${name}`,
      title: `${kind === "muted" ? "Mute" : "Solo"} ${name}`,
      group: "Mixer",
      perform: () => runner.mixer.toggle(kind, name),
      isOn: () => runner.mixer.mix[kind].includes(name),
    }));
  const sketchEntry = (sketch: Sketch, group: string): PaletteEntry => ({
    id: `sketch ${sketch.id}`,
    title: `Open ${titleOf(sketch)}`,
    group,
    perform: () => void doc.openById(sketch.id),
  });

  return {
    atOnce: () => [
      ...Object.keys(doc.sketch.files).map(fileEntry),
      ...runner.status.loops.flatMap(mixerEntries),
    ],
    async later() {
      const [{ drafts }, bundled] = await Promise.all([
        doc.library.list(),
        import("../document/examples/examples").then(({ examples }) => examples()).catch(() => []),
      ]);
      return [
        ...drafts.map((draft) => sketchEntry(draft, "Your sketch")),
        ...bundled.map((example) => sketchEntry(example, "Example")),
      ];
    },
  };
}
