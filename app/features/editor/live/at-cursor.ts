import type { editor } from "monaco-editor/editor";
import type { DeclaredLoop } from "../../../../sandbox/protocol/reports";
import { applyChanges } from "../../../document/sketch/edits";
import type { Files } from "../../../document/sketch/file-rules";
import { openCalls } from "../completion/surroundings";
import type { FileTab } from "../file-tab";
import { rangeOf } from "../ranges";
import type { NumberReplay } from "./number-replay";
import { type Block, blockAt, undoneOutside } from "./block";
import { nudged, numberAt, numbersIn } from "./nudge";

/** What a performer does at the cursor, in the file that is shown. */
export class AtCursor {
  constructor(
    private readonly monaco: editor.IStandaloneCodeEditor,
    private readonly tab: FileTab,
    private readonly replay: NumberReplay,
  ) {}

  get #text(): string {
    return this.tab.model.getValue();
  }

  get #cursor(): number {
    return this.tab.model.getOffsetAt(this.monaco.getPosition()!);
  }

  get hasNumber(): boolean {
    return numberAt(this.#text, this.#cursor) !== undefined;
  }

  nudge(direction: 1 | -1): void {
    const { model, name, trail } = this.tab;
    const edit = nudged(this.#text, this.#cursor, direction);
    if (!edit) return;
    // The number itself may have been edited since it ran, so it is known by the character before it.
    this.replay.move(name, trail, edit.text, (source, follow) =>
      numbersIn(source).find(({ from }) => follow({ from: from - 1, to: from })?.to === edit.from),
    );
    this.monaco.executeEdits("nudge", [{ range: rangeOf(model, edit), text: edit.text }]);
    this.monaco.setPosition(model.getPositionAt(edit.cursor));
  }

  /** The name of the loop whose call the cursor is in, or else is on the line of. `files` are those that declared them. */
  loopAmong(loops: DeclaredLoop[], files: Files): string | undefined {
    const { model } = this.tab;
    const placed = this.tab.placesOf(loops, files);
    const { lineNumber } = this.monaco.getPosition()!;
    const lineStart = model.getOffsetAt({ lineNumber, column: 1 });
    const calls = [this.#cursor, lineStart].flatMap((offset) => openCalls(this.#text.slice(0, offset)));
    const around = calls.flatMap((call) => placed.filter(({ at }) => at === call.at - call.name.length));
    const onLine = placed.filter(({ at }) => model.getPositionAt(at).lineNumber === lineNumber);
    return (around[0] ?? onLine.findLast(({ at }) => at <= this.#cursor) ?? onLine[0])?.name;
  }

  /** The files that play, with only the edits of the selected lines, or else of the block at the cursor. */
  withBlock(playing: Files): Files {
    const { model, name, trail } = this.tab;
    const selection = this.monaco.getSelection()!;
    const { startLineNumber, endLineNumber, endColumn } = selection;
    // With Windows' line ends, each line keeps its "\r".
    const shown = this.#text.split("\n");
    const block: Block = selection.isEmpty()
      ? blockAt(shown, startLineNumber - 1)
      : [startLineNumber - 1, endLineNumber - (endColumn === 1 ? 2 : 1)];
    const played = (playing[name] ?? "").replace(/\r\n?|\n/g, model.getEOL()).split("\n");
    const edits = undoneOutside(played, shown, block);
    const files = applyChanges({ ...playing, [name]: this.#text }, [
      { kind: "text", file: name, edits: edits.toReversed() },
    ]);
    const back = edits.map(({ from, to, text }) => ({ at: from, removed: text.length, inserted: to - from }));
    trail.addVariant(files[name]!, this.#text, back);
    return files;
  }
}
