import "./monaco-features";
import { editor, KeyCode, MarkerSeverity, type IPosition, type IRange } from "monaco-editor/editor";
import type { DeclaredLoop, StatePiece, Step } from "../../../sandbox/protocol/reports";
import type { TextEdit } from "../../document/sketch/edits";
import { type Files, MAIN_FILE } from "../../document/sketch/file-rules";
import type { Fault } from "../../playback/faults.svelte";
import type { Place } from "../../ui/place";
import { isTouch } from "../../ui/touch";
import { editorAppearance } from "./appearance";
import { closeAngleBrackets } from "./completion/angle-brackets";
import { AtCursor } from "./live/at-cursor";
import { NumberReplay, type ReplayHost } from "./live/number-replay";
import { FileTab } from "./file-tab";
import { renewSuggestionsWithTypes, setUpLanguage } from "./language";
import type { Knob } from "./sliders/slider-calls";
import { type SliderHost, Sliders } from "./sliders/sliders";
import { type StateHost, StateMarks } from "./state-marks";
import { StepLights } from "./step-lights";
import type { VimHost } from "./vim";

interface EditorListener extends ReplayHost, SliderHost, StateHost {
  /** The names of the sketch's assets. */
  assets(): string[];
  /** The user's edits have given that text. */
  edit(file: string, edits: TextEdit[], text: string): void;
  /** Called when Escape is pressed and the editor has nothing to close. */
  leave(): void;
}

const SECOND_ESCAPE_MS = 1000;
const CRAMPED_PX = 450;
const NOTHING_TO_CLOSE =
  "!suggestWidgetVisible && !parameterHintsVisible && !findWidgetVisible && !renameInputVisible && " +
  "!markersNavigationVisible && !editorHasMultipleSelections && !inSnippetMode && !hasVimKeys";

export async function createCodeEditor(
  container: HTMLElement,
  listener: EditorListener,
): Promise<CodeEditor> {
  const [appearance] = await Promise.all([editorAppearance(), setUpLanguage(listener.assets)]);
  // Loads the grammar, so that the first file is coloured as it is shown.
  await editor.colorize("", "typescript", {});
  const isCramped = container.clientWidth < CRAMPED_PX && isTouch;
  const monaco = editor.create(container, {
    ...appearance,
    model: null,
    ariaLabel: "Code. Escape leaves the editor.",
    automaticLayout: true,
    fixedOverflowWidgets: true,
    minimap: { enabled: false },
    padding: { top: 12, bottom: 12 },
    folding: false,
    lineNumbersMinChars: isCramped ? 2 : 4,
    lineDecorationsWidth: isCramped ? 6 : 18,
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 8, useShadows: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlightOnlyWhenFocus: true,
    wordWrap: "on",
    wrappingIndent: "indent",
    wordBasedSuggestions: "off",
    quickSuggestions: { other: true, strings: true, comments: false },
  });
  // Typists press Esc twice to be sure that a list has closed, and do not mean to leave.
  let escapesMs = [-Infinity, -Infinity];
  container.addEventListener(
    "keydown",
    ({ key, timeStamp }) => (escapesMs = [escapesMs[1]!, key === "Escape" ? timeStamp : -Infinity]),
    true,
  );
  const isSecondEscape = (): boolean => escapesMs[1]! - escapesMs[0]! < SECOND_ESCAPE_MS;
  monaco.addCommand(KeyCode.Escape, () => isSecondEscape() || listener.leave(), NOTHING_TO_CLOSE);
  renewSuggestionsWithTypes(monaco);
  closeAngleBrackets(monaco);
  return new CodeEditor(monaco, listener);
}

/** Monaco, kept in step with the open sketch. It lasts as long as the page. */
export class CodeEditor {
  readonly #monaco: editor.IStandaloneCodeEditor;
  readonly #listener: EditorListener;
  readonly #tabs = new Map<string, FileTab>();
  readonly #lights = new StepLights();
  readonly #replay: NumberReplay;
  readonly #sliders: Sliders;
  readonly #stateMarks: StateMarks;
  #opening: number | undefined;
  #shown: FileTab | undefined;

  constructor(monaco: editor.IStandaloneCodeEditor, listener: EditorListener) {
    this.#monaco = monaco;
    this.#listener = listener;
    this.#replay = new NumberReplay(listener);
    this.#sliders = new Sliders(monaco, listener, this.#replay);
    this.#stateMarks = new StateMarks(listener);
  }

  /** Shows the files. A new `opening` means another sketch, which gets fresh undo histories. */
  show(opening: number, files: Files, activeFile: string): void {
    // Disposing of the model that is shown takes the focus away.
    const hadFocus = this.#monaco.hasTextFocus();
    for (const [name, { model }] of this.#tabs) {
      if (opening === this.#opening && Object.hasOwn(files, name)) continue;
      model.dispose();
      this.#tabs.delete(name);
    }
    this.#opening = opening;
    for (const [name, text] of Object.entries(files)) {
      const known = this.#tabs.get(name);
      if (!known)
        this.#tabs.set(name, new FileTab(name, text, (...edit) => this.#listener.edit(name, ...edit)));
      else {
        const cursor = this.#monaco.getPosition();
        const replaced = known.follow(text);
        // A cursor in what was replaced would end up behind it, perhaps far out of sight.
        const isInNextLine = cursor?.column === 1 && cursor.lineNumber === replaced?.endLineNumber;
        if (known === this.#shown && cursor && replaced?.containsPosition(cursor) && !isInNextLine)
          this.#monaco.setPosition(replaced.getStartPosition());
      }
    }

    const tab = this.#tabs.get(activeFile);
    if (!tab || tab === this.#shown) return;
    if (this.#shown) this.#shown.view = this.#monaco.saveViewState();
    this.#shown = tab;
    this.#monaco.setModel(tab.model);
    this.#monaco.restoreViewState(tab.view);
    this.#sliders.show(tab);
    // Colours the lines in sight now. Monaco would wait for idle time, of which a busy stage leaves little.
    this.#monaco.handleInitialized?.();
    if (hadFocus) this.#monaco.focus();
  }

  light(files: Files, steps: Step[]): void {
    if (this.#shown) this.#lights.show(this.#shown, files, steps);
  }

  darken(): void {
    this.#lights.clear();
  }

  /** A MIDI controller has moved to a value from 0 to 1. */
  turn(knob: Knob, value: number): void {
    this.#sliders.turn(this.#tabs.values(), knob, value);
  }

  mark(faults: Fault[]): void {
    for (const [name, tab] of this.#tabs) {
      const markers = faults
        .filter(({ file = MAIN_FILE, line }) => file === name && line !== undefined)
        .map((fault) => ({
          ...rangeAt(tab.model, fault),
          message: fault.message,
          severity: fault.isWarning ? MarkerSeverity.Warning : MarkerSeverity.Error,
        }));
      editor.setModelMarkers(tab.model, "run", markers);
      tab.faultLines = tab.model.deltaDecorations(
        tab.faultLines,
        markers
          .filter(({ severity }) => severity === MarkerSeverity.Error)
          .map((range) => ({ range, options: { isWholeLine: true, className: "fault-line" } })),
      );
    }
  }

  /** `files` are those of the run that the pieces belong to. */
  markState(files: Files, runId: number, pieces: StatePiece[]): void {
    this.#stateMarks.show(this.#tabs, files, runId, pieces);
  }

  /** Strikes out the calls of the loops that the mixer silences. `files` are those that declared them. */
  markSilent(files: Files, loops: DeclaredLoop[]): void {
    for (const tab of this.#tabs.values()) {
      const marks = tab.placesOf(loops, files).map(({ at }) => ({
        range: rangeAt(tab.model, placeOf(tab.model.getPositionAt(at))),
        options: { inlineClassName: "silent-loop", hoverMessage: { value: "The mixer silences this loop." } },
      }));
      tab.silentLoops = tab.model.deltaDecorations(tab.silentLoops, marks);
    }
  }

  get atCursor(): AtCursor | undefined {
    return this.#shown && new AtCursor(this.#monaco, this.#shown, this.#replay);
  }

  pieceUnderCursor(): StatePiece | undefined {
    const position = this.#monaco.getPosition();
    return this.#shown && position ? this.#stateMarks.pieceAt(this.#shown.model, position) : undefined;
  }

  /** Does one of Monaco's own actions or commands. */
  act(action: string): void {
    this.focus();
    this.#monaco.trigger("palette", action, undefined);
  }

  /** Types as a key would, so a bracket gets its partner. */
  type(text: string): void {
    this.#monaco.trigger("keyboard", "type", { text });
  }

  focus(): void {
    this.#monaco.focus();
  }

  /** Loads Vim's keys. Returns a function that turns them on, which in turn returns one that turns them off. */
  async loadVim(): Promise<(host: VimHost) => () => void> {
    const { startVim } = await import("./vim");
    return (host) => startVim(this.#monaco, host);
  }

  /** Puts the cursor there, in the file that is shown. */
  goTo({ line = 1, column = 1 }: Place): void {
    const position = { lineNumber: line, column };
    this.#monaco.setPosition(position);
    this.#monaco.revealPositionInCenterIfOutsideViewport(position);
    this.#monaco.focus();
  }
}

const placeOf = ({ lineNumber, column }: IPosition): Place => ({ line: lineNumber, column });

/** The word at a place, or one character where there is none. */
function rangeAt(model: editor.ITextModel, { line = 1, column }: Place): IRange {
  const lineNumber = Math.min(line, model.getLineCount());
  const start = model.validatePosition({
    lineNumber,
    column: column ?? model.getLineFirstNonWhitespaceColumn(lineNumber),
  });
  const endColumn = Math.max(start.column + 1, model.getWordAtPosition(start)?.endColumn ?? 0);
  return { startLineNumber: lineNumber, startColumn: start.column, endLineNumber: lineNumber, endColumn };
}
