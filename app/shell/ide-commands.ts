import { MAIN_FILE } from "../document/sketch/file-rules";
import type { Command } from "../ui/commands/command";
import type { IdeParts } from "./ide-parts";
import { PageControls } from "./page-controls";
import { runCommands } from "./run-commands";

type Row = [id: string, title: string, perform: () => unknown, more?: Partial<Command>];

const PANELS = ["Console", "State", "Mixer", "Assets", "MIDI", "Keyboard", "Set list"];

const inGroup = (group: Command["group"], rows: Row[]): Command[] =>
  rows.map(([id, title, perform, more]) => ({ id, title, group, perform, ...more }));

/** What the IDE's buttons do. No command grants a sketch the network or MIDI: that takes the control itself. */
export function ideCommands(ide: IdeParts): Command[] {
  const { actions, commands, devices, doc, live, runner, runsAsYouType, view } = ide;
  const page = new PageControls(commands);
  const exportBy = (button: string) => () => page.exportBy(button);
  const whilePlaying = { isAvailable: () => runner.status.transport !== "idle", synonyms: "export download" };
  const unlessMain = { isAvailable: () => view.activeFile !== MAIN_FILE };
  const stageSwitch = (id: string, title: string, label: string): Row => [
    id,
    title,
    () => page.button("Stage", label)?.click(),
    { isOn: () => page.button("Stage", label)?.getAttribute("aria-pressed") === "true" },
  ];

  return [
    ...runCommands(
      (at) => void live.run({ at }),
      () => runner.stop(),
    ),
    ...inGroup("Run", [
      ["restart", "Restart from bar 1", () => live.restart(), { synonyms: "reset rewind" }],
      ["panic", "Panic: end all notes", () => devices.panic(), { synonyms: "midi stuck" }],
      [
        "mute",
        "Mute",
        () => page.toggleMute(),
        { isOn: () => page.isMuted, synonyms: "volume sound silence" },
      ],
      ["tempo", "Set the tempo", () => page.focus('input[aria-label="Tempo"]'), { synonyms: "bpm speed" }],
      ["reset-state", "Reset all state", () => runner.sandbox.send("resetState"), { synonyms: "variables" }],
      [
        "reset-and-run",
        "Reset the state that is in the way, and run",
        () => live.run({ reset: runner.stateInTheWay }),
        {
          keys: ["Mod+Alt+Enter"],
          synonyms: "variables refused cache",
          isAvailable: () => runner.stateInTheWay.length > 0,
        },
      ],
    ]),
    ...inGroup("Sketch", [
      ["new-sketch", "New sketch", view.startSketch, { synonyms: "create blank" }],
      [
        "open",
        "Open…",
        () => page.openPopover("Open"),
        { synonyms: "library drafts gallery examples demos rename delete" },
      ],

      ["import", "Import files…", () => page.chooseFiles(), { synonyms: "zip upload" }],
      ["duplicate", "Duplicate this sketch", () => duplicate(ide), { synonyms: "copy" }],
      ["history", "History…", () => page.openPopover("History"), { synonyms: "versions restore" }],
      ["share", "Share: copy a link", () => page.openPopover("Share"), { synonyms: "url embed qr" }],
      ["download", "Download this sketch", () => actions.download(doc.sketch), { synonyms: "zip save" }],
      ["download-all", "Download all sketches", () => actions.download(), { synonyms: "zip save backup" }],
      ["export", "Export…", () => page.openPopover("Export")],
      ["save-picture", "Save a picture (PNG)", exportBy("Save PNG"), whilePlaying],
      ["save-sound", "Save the sound (WAV)", exportBy("Save WAV"), whilePlaying],
      ["save-notes", "Save the notes (MIDI)", exportBy("Save MIDI"), whilePlaying],
      [
        "record",
        "Record a video",
        () => page.toggleRecording(),
        { isOn: () => page.isRecording, synonyms: "export stop" },
      ],
      ["add-file", "Add a file", () => page.press("Code", "Add a file"), { synonyms: "new" }],
      ["rename-file", "Rename this file", () => page.press("Code", `Rename ${view.activeFile}`), unlessMain],
      ["delete-file", "Delete this file", () => page.press("Code", `Delete ${view.activeFile}`), unlessMain],
    ]),
    ...inGroup("View", [
      ["next-pane", "Focus the next pane", () => page.stepPane(1), { keys: ["F6"] }],
      ["previous-pane", "Focus the previous pane", () => page.stepPane(-1), { keys: ["Shift+F6"] }],
      ["focus-stage", "Focus the stage", () => page.focusPane("Stage"), { synonyms: "go leave play" }],
      ["focus-panels", "Focus the panels", () => page.focusPane("Panels"), { synonyms: "go" }],
      ...PANELS.map((name): Row => [
        `panel-${name.toLowerCase().replace(" ", "-")}`,
        `Show the ${name} panel`,
        () => page.press("Panels", name).then(() => page.focusPane("Panels")),
      ]),
      ["clear-console", "Clear the console", () => runner.reports.log.clear()],
      stageSwitch("docked-piano", "Piano under the stage", "Piano"),
      stageSwitch("key-overlay", "Show the keys that you press", "Keys"),
    ]),
    ...inGroup("Options", [
      ["options", "Options…", () => page.openPopover("Options"), { synonyms: "settings network offline" }],
      ["midi-devices", "MIDI devices…", () => page.openPopover("MIDI"), { synonyms: "connect" }],
      [
        "run-as-you-type",
        "Run as you type",
        () => (runsAsYouType.value = !runsAsYouType.value),
        { isOn: () => runsAsYouType.value, synonyms: "auto" },
      ],
    ]),
  ];
}

async function duplicate({ actions, notices, doc }: IdeParts): Promise<void> {
  await actions.duplicate(doc.sketch);
  notices.show({ topic: "duplicate", text: "A copy of this sketch is under Open.", endsWithSketch: true });
}
