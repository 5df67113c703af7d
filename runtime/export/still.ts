const FIELDS = "input, textarea, option";
/** What a keyframe holds besides properties. */
const TIMING = ["offset", "computedOffset", "easing", "composite"];

const cssNameOf = (name: string): string =>
  name.startsWith("--") ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * The element, ready to serialise. If it has animations or form fields, it is a copy with their current values
 * written into its markup.
 */
export function stillOf(element: Element): Element {
  const effects = element
    .getAnimations({ subtree: true })
    .map(({ effect }) => effect)
    .filter((effect): effect is KeyframeEffect => effect instanceof KeyframeEffect && !effect.pseudoElement);
  const fields = [element, ...element.querySelectorAll(FIELDS)].filter((each) => each.matches(FIELDS));
  if (effects.length + fields.length === 0) return element;

  // In a document without a window, copies load nothing and run nothing.
  const still = document.implementation.createHTMLDocument().importNode(element, true);
  const copies = [still, ...still.querySelectorAll("*")];
  const copyOf = new Map([element, ...element.querySelectorAll("*")].map((each, at) => [each, copies[at]!]));
  for (const effect of effects) holdAnimation(effect, copyOf.get(effect.target!) as HTMLElement | undefined);
  for (const field of fields) holdField(field, copyOf.get(field)!);
  return still;
}

function holdAnimation(effect: KeyframeEffect, copy: ElementCSSInlineStyle | undefined): void {
  const shown = getComputedStyle(effect.target!);
  const names = effect.getKeyframes().flatMap((keyframe) => Object.keys(keyframe));
  // An `!important` value overrides the animation, which starts again in the copy.
  for (const name of new Set(names.filter((each) => !TIMING.includes(each)).map(cssNameOf)))
    copy?.style.setProperty(name, shown.getPropertyValue(name), "important");
}

function holdField(field: Element, copy: Element): void {
  if (field instanceof HTMLOptionElement) copy.toggleAttribute("selected", field.selected);
  else if (field instanceof HTMLTextAreaElement) copy.textContent = field.value;
  else if (field instanceof HTMLInputElement) {
    copy.setAttribute("value", field.value);
    copy.toggleAttribute("checked", field.checked);
  }
}
