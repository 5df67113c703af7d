import { editor } from "monaco-editor/editor";
import type { Stretch } from "../../../document/sketch/edits";
import type { FileTab } from "../file-tab";
import type { NumberReplay } from "../live/number-replay";
import { commentFor, type Knob, numberFor, type SliderCall, sliderCallsIn } from "./slider-calls";
import { GAP, SliderWidget } from "./slider-widget";

const MOST_WIDGETS = 200;

export interface SliderHost {
  /** A slider waits for a MIDI knob to move. */
  awaitsKnob(): void;
}

/** The sliders of the file that is shown, and the knobs that are bound to those of any file. */
export class Sliders {
  readonly #widgets: SliderWidget[] = [];
  readonly #gaps: editor.IEditorDecorationsCollection;
  #tab: FileTab | undefined;
  #calls: SliderCall[] = [];
  /** The index of the slider that waits for a knob to move. */
  #learning: number | undefined;

  constructor(
    private readonly monaco: editor.IStandaloneCodeEditor,
    private readonly host: SliderHost,
    private readonly replay: NumberReplay,
  ) {
    this.#gaps = monaco.createDecorationsCollection();
    monaco.onDidChangeModelContent(() => this.#draw());
  }

  show(tab: FileTab): void {
    this.#tab = tab;
    this.#learning = undefined;
    this.#draw();
  }

  /** `value` is from 0 to 1. */
  turn(tabs: Iterable<FileTab>, knob: Knob, value: number): void {
    const learner = this.#calls[this.#learning ?? -1];
    if (learner) {
      this.#learning = undefined;
      this.#write(this.#tab!, learner.comment, commentFor(knob));
    }
    for (const tab of tabs) {
      // From the end, so that a longer number moves none that is still to come.
      for (const call of sliderCallsIn(tab.model.getValue()).reverse()) {
        if (call.knob?.controller === knob.controller && call.knob.channel === knob.channel)
          this.#move(tab, call, call.min + value * (call.max - call.min));
      }
    }
  }

  #move(tab: FileTab, call: SliderCall, wanted: number): void {
    const text = numberFor(call, wanted);
    if (Number(text) === call.value) return;
    this.replay.move(
      tab.name,
      tab.trail,
      text,
      (source, follow) =>
        sliderCallsIn(source).find(({ word }) => follow(word)?.from === call.word.from)?.number,
    );
    this.#write(tab, call.number, text);
  }

  #write(tab: FileTab, stretch: Stretch, text: string): void {
    tab.model.pushEditOperations(
      this.monaco.getSelections(),
      [{ range: tab.rangeOf(stretch), text }],
      () => null,
    );
  }

  #draw(): void {
    const tab = this.#tab;
    if (!tab || tab.model !== this.monaco.getModel()) return;
    const calls = sliderCallsIn(tab.model.getValue()).slice(0, MOST_WIDGETS);
    if (calls.length !== this.#calls.length) this.#learning = undefined;
    this.#calls = calls;
    const before = { content: "\u00a0".repeat(GAP), cursorStops: editor.InjectedTextCursorStops.Right };
    this.#gaps.set(calls.map(({ number }) => ({ range: tab.rangeOf(number), options: { before } })));
    for (const widget of this.#widgets.splice(calls.length)) this.monaco.removeContentWidget(widget);
    calls.forEach((call, index) => {
      const widget = (this.#widgets[index] ??= this.#createWidget(index));
      widget.show(call, tab.model.getPositionAt(call.number.from), index === this.#learning);
      this.monaco.layoutContentWidget(widget);
    });
  }

  #createWidget(index: number): SliderWidget {
    let isDragged = false;
    const widget = new SliderWidget({
      moved: (value) => {
        // A whole drag is one step to undo.
        if (!isDragged) this.#tab!.model.pushStackElement();
        isDragged = true;
        this.#move(this.#tab!, this.#calls[index]!, value);
      },
      settled: () => {
        isDragged = false;
        this.#tab!.model.pushStackElement();
      },
      toggleKnob: () => {
        const { knob, comment } = this.#calls[index]!;
        this.#learning = knob || this.#learning === index ? undefined : index;
        if (knob) this.#write(this.#tab!, comment, "");
        else this.host.awaitsKnob();
        this.#draw();
      },
    });
    this.monaco.addContentWidget(widget);
    return widget;
  }
}
