import { capOf, hasCase, ISO_KEY, type KeyPlace, keyRows, type Layout, ROW_WIDTH } from "./layout";

export const KEYBOARD_ASPECT = 2.6;

const CONTROL_CAPS: Record<string, string> = {
  Escape: "esc",
  CapsLock: "caps lock",
  Control: "ctrl",
  Space: "",
  ArrowLeft: "←",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowRight: "→",
};

// With `:where`, any rule of a sketch's wins.
const STYLE = `
:where(.keyboard) { --key-color: #ffb23e; container-type: size; aspect-ratio: ${KEYBOARD_ASPECT}; display: flex;
  flex-direction: column; font-family: system-ui, sans-serif; user-select: none; -webkit-user-select: none }
:where(.keyboard-row) { display: flex; flex: 1; min-height: 0 }
:where(.keyboard-row:first-of-type) { flex: 0.7 }
:where(.keyboard-key) { --lit: 0; --unit: min(1cqw, ${KEYBOARD_ASPECT}cqh); display: grid; place-content: center;
  flex: 0 0 calc(var(--width) * 100% / ${ROW_WIDTH} - 0.6 * var(--unit)); min-width: 0; margin: calc(0.3 * var(--unit));
  border-radius: calc(0.9 * var(--unit)); overflow: hidden; white-space: pre; text-align: center;
  font-size: calc(2.7 * var(--unit)); font-weight: 600; line-height: 1.15;
  background-color: color-mix(in srgb, var(--key-color) calc(var(--lit) * 100%), #262335);
  color: color-mix(in srgb, #14101c calc(var(--lit) * 100%), #ece8f5);
  box-shadow: inset 0 calc(-0.35 * var(--unit)) #00000050, inset 0 0 0 1px #ffffff14,
    0 0 calc(3 * var(--unit)) color-mix(in srgb, var(--key-color) calc(var(--lit) * 60%), transparent) }
:where(.keyboard-key[data-small]) { font-size: calc(1.9 * var(--unit)); font-weight: 500 }
:where(.keyboard-key[data-code="ShiftLeft"]) { flex-shrink: 1 }
:where(.keyboard-key[hidden]) { display: none }
:where(.keyboard-key-down) { translate: 0 calc(0.25 * var(--unit)) }`;

export interface KeyCap extends KeyPlace {
  element: HTMLElement;
}

/** A computer keyboard as elements. */
export class KeyCaps {
  readonly element: HTMLElement;
  readonly caps: KeyCap[];
  #layout: Layout | undefined;

  constructor(document: Document) {
    const child = (parent: Element, className: string): HTMLElement =>
      parent.appendChild(Object.assign(document.createElement("div"), { className }));
    this.element = Object.assign(document.createElement("div"), { className: "keyboard" });
    this.element.setAttribute("role", "img");
    this.element.setAttribute("aria-label", "Computer keyboard");
    this.element.appendChild(document.createElement("style")).textContent = STYLE;
    this.caps = keyRows().flatMap((places) => {
      const row = child(this.element, "keyboard-row");
      return places.map((place) => {
        const element = child(row, "keyboard-key");
        element.dataset.code = place.code;
        element.style.setProperty("--width", `${place.width}`);
        element.hidden = place.code === ISO_KEY;
        return { ...place, element };
      });
    });
  }

  label(layout: Layout): void {
    if (layout === this.#layout) return;
    this.#layout = layout;
    for (const { code, element } of this.caps) {
      const legend = layout[code];
      const isPair = !!legend?.shift && !hasCase(legend.character);
      const name = code.startsWith("Arrow") ? code : code.replace(/Left$|Right$/, "");
      element.textContent = !legend
        ? (CONTROL_CAPS[name] ?? (/^F\d/.test(name) ? name : name.toLowerCase()))
        : isPair
          ? `${legend.shift}\n${legend.character}`
          : capOf(legend.character);
      element.toggleAttribute("data-small", !legend || isPair);
    }
  }

  /** `level` is how much colour the key has, from 0 to 1. */
  light({ element }: KeyCap, isDown: boolean, level: number): void {
    if (isDown) element.hidden = false;
    element.classList.toggle("keyboard-key-down", isDown);
    const lit = level.toFixed(2);
    if (element.style.getPropertyValue("--lit") !== lit) element.style.setProperty("--lit", lit);
  }
}
