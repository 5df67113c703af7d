import { BLACK_KEY_COLOUR, KEY_OUTLINE, type Keybed, type PianoKey, WHITE_KEY_COLOUR } from "./geometry";

/**
 * CSS classes for the parts of an SVG piano. Any rule for them wins over the piano's own colours.
 * @example
 * ```ts
 * import { loop, showSvgPiano, type PianoClasses } from "attacca";
 *
 * const style = document.createElement("style");
 * style.textContent = ".down { fill: crimson }";
 * document.head.append(style);
 * const classes: PianoClasses = { active: "down" };
 * loop("tune", "c4 e4 g4 c5", { instrument: "keys" });
 * showSvgPiano({ classes });
 * ```
 */
export interface PianoClasses {
  /** For the `<svg>`. The default is `"piano"`. */
  root?: string;
  /** For the `<g>` of the white keys. The default is `"white-keys"`. */
  whiteKeys?: string;
  /** For the `<g>` of the black keys. The default is `"black-keys"`. */
  blackKeys?: string;
  /** For each white key's `<rect>`. The default is `"white-key"`. */
  whiteKey?: string;
  /** For each black key's `<rect>`. The default is `"black-key"`. */
  blackKey?: string;
  /** Added to a key that is down. The default is `"active"`. */
  active?: string;
  /** For the `<g>` of each label, which holds a `<circle>` and a `<text>`. The default is `"label"`. */
  label?: string;
}

/** How one key looks now. */
export interface KeyLook {
  isActive: boolean;
  /** Its colour at rest, instead of white or black. */
  restingColour?: string;
  light?: { colour: string; level: number };
  label?: string;
}

const LABEL_INK = "#2a2733";
const LABEL_PAPER = "#ddd8cd";

/** A piano as SVG. Its elements stay the same while their keys do, and only what changed is written. */
export class SvgKeys {
  readonly element: SVGSVGElement;
  readonly #whites: SVGGElement;
  readonly #blacks: SVGGElement;
  readonly #labelGroup: SVGGElement;
  readonly #rects = new Map<number, SVGRectElement>();
  readonly #labels = new Map<number, SVGGElement>();
  readonly #written = new WeakMap<Element, Record<string, string | number>>();

  constructor(private readonly document: Document) {
    this.element = this.#create("svg", { role: "img", "aria-label": "Piano" });
    this.element.style.cssText = "touch-action: none; user-select: none; -webkit-user-select: none";
    this.#whites = this.element.appendChild(this.#create("g", { stroke: KEY_OUTLINE }));
    this.#blacks = this.element.appendChild(this.#create("g", { stroke: KEY_OUTLINE }));
    this.#labelGroup = this.#create("g", {
      "pointer-events": "none",
      "text-anchor": "middle",
      "font-family": "system-ui, sans-serif",
      "font-weight": 600,
    });
  }

  render(keybed: Keybed, lookOf: (noteNumber: number) => KeyLook, classes: PianoClasses = {}): void {
    const { width, height, whiteKeyWidth, keys } = keybed;
    const line = { "stroke-width": whiteKeyWidth / 20 };
    this.#write(this.element, {
      class: classes.root ?? "piano",
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
    });
    this.#write(this.#whites, { class: classes.whiteKeys ?? "white-keys", ...line });
    this.#write(this.#blacks, { class: classes.blackKeys ?? "black-keys", ...line });

    const labelled = new Set<number>();
    for (const key of keys) {
      const look = lookOf(key.noteNumber);
      this.#renderKey(key, look, whiteKeyWidth, classes);
      if (!look.label) continue;
      labelled.add(key.noteNumber);
      this.#renderLabel(key, look.label, whiteKeyWidth, classes.label ?? "label");
    }
    keepOnly(this.#rects, new Set(keys.map((key) => key.noteNumber)));
    keepOnly(this.#labels, labelled);
    if (labelled.size === 0) this.#labelGroup.remove();
    else if (!this.#labelGroup.parentNode) this.element.append(this.#labelGroup);
  }

  #renderKey(key: PianoKey, look: KeyLook, whiteKeyWidth: number, classes: PianoClasses): void {
    const { noteNumber, isBlack, x, y, width, height } = key;
    let rect = this.#rects.get(noteNumber);
    if (!rect) {
      const group = isBlack ? this.#blacks : this.#whites;
      const next = [...group.children].find((each) => Number(each.getAttribute("data-noteid")) > noteNumber);
      rect = group.insertBefore(this.#create("rect", { "data-noteid": noteNumber }), next ?? null);
      this.#rects.set(noteNumber, rect);
    }
    const kind = isBlack ? (classes.blackKey ?? "black-key") : (classes.whiteKey ?? "white-key");
    const resting = look.restingColour ?? (isBlack ? BLACK_KEY_COLOUR : WHITE_KEY_COLOUR);
    this.#write(rect, {
      class: look.isActive ? `${kind} ${classes.active ?? "active"}` : kind,
      fill: mix(resting, look.light),
      rx: whiteKeyWidth / 10,
      ...{ x, y, width, height },
    });
  }

  #renderLabel(key: PianoKey, label: string, whiteKeyWidth: number, className: string): void {
    let group = this.#labels.get(key.noteNumber);
    if (!group) {
      group = this.#labelGroup.appendChild(this.#create("g", {}));
      group.append(
        this.#create("circle", { fill: LABEL_PAPER }),
        this.#create("text", { fill: LABEL_INK, dy: "0.35em" }),
      );
      this.#labels.set(key.noteNumber, group);
    }
    const circle = group.firstElementChild!;
    const text = group.lastElementChild!;
    const radius = Math.min(whiteKeyWidth * (key.isBlack ? 0.32 : 0.38), key.height / 4);
    const place = `translate(${key.x + key.width / 2} ${key.y + key.height - radius * 1.45})`;
    this.#write(group, { class: className, transform: place });
    this.#write(circle, { r: radius });
    this.#write(text, { "font-size": radius * Math.min(1.45, 2.4 / [...label].length) });
    if (text.textContent !== label) text.textContent = label;
  }

  #create<Tag extends keyof SVGElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string | number>,
  ): SVGElementTagNameMap[Tag] {
    const element = this.document.createElementNS("http://www.w3.org/2000/svg", tag);
    this.#write(element, attributes);
    return element;
  }

  /** Sets the attributes that differ from what it last wrote. So what a sketch has set on the element stays. */
  #write(element: Element, attributes: Record<string, string | number>): void {
    const written = this.#written.get(element) ?? {};
    this.#written.set(element, written);
    for (const [name, value] of Object.entries(attributes)) {
      if (written[name] === value) continue;
      written[name] = value;
      element.setAttribute(name, String(value));
    }
  }
}

function mix(resting: string, light: KeyLook["light"]): string {
  const percent = Math.round(100 * (light?.level ?? 0));
  if (!light || percent === 0) return resting;
  return percent === 100 ? light.colour : `color-mix(in srgb, ${light.colour} ${percent}%, ${resting})`;
}

function keepOnly(elements: Map<number, Element>, kept: ReadonlySet<number>): void {
  for (const [noteNumber, element] of elements) {
    if (kept.has(noteNumber)) continue;
    element.remove();
    elements.delete(noteNumber);
  }
}
