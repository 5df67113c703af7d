import "./slider-widget.css";
import { editor } from "monaco-editor/editor";
import type { SliderCall } from "./slider-calls";

interface WidgetListener {
  moved(value: number): void;
  /** A drag has ended. */
  settled(): void;
  toggleKnob(): void;
}

/** The blank characters that Monaco leaves for a widget. */
export const GAP = 14;

let widgets = 0;

/** The control that is laid over the gap before a slider's number. */
export class SliderWidget implements editor.IContentWidget {
  readonly #id = `attacca.slider.${++widgets}`;
  readonly #node = document.createElement("div");
  readonly #input = document.createElement("input");
  readonly #button = document.createElement("button");
  #position: editor.IContentWidgetPosition | null = null;

  constructor(listener: WidgetListener) {
    this.#node.className = "slider-widget";
    this.#node.style.setProperty("--gap-characters", String(GAP));
    this.#node.append(this.#input, this.#button);
    this.#input.type = "range";
    this.#input.oninput = () => listener.moved(this.#input.valueAsNumber);
    this.#input.onchange = listener.settled;
    this.#button.onclick = listener.toggleKnob;
  }

  show(
    { value, min, max, step, knob }: SliderCall,
    position: editor.IContentWidgetPosition["position"],
    learning: boolean,
  ): void {
    Object.assign(this.#input, {
      min,
      max,
      step,
      value,
      ariaLabel: `Slider on line ${position?.lineNumber}`,
    });
    const label = learning
      ? "Turn a MIDI knob, or cancel"
      : knob
        ? `Unbind CC ${knob.controller}`
        : "Bind a MIDI knob";
    Object.assign(this.#button, {
      title: label,
      ariaLabel: label,
      className: learning ? "learning" : knob ? "bound" : "",
    });
    this.#position = {
      position,
      preference: [editor.ContentWidgetPositionPreference.EXACT],
      positionAffinity: editor.PositionAffinity.Right,
    };
  }

  getId(): string {
    return this.#id;
  }

  getDomNode(): HTMLElement {
    return this.#node;
  }

  getPosition(): editor.IContentWidgetPosition | null {
    return this.#position;
  }
}
