import type { Report } from "../protocol/reports";
import { keyOf, shortcutsOf } from "../protocol/shortcut";

function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement)
    return !/^(range|checkbox|radio|button|color|submit)$/.test(target.type);
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}

/** While the stage has the focus the page gets no key events, so they are sent to it for its shortcuts and piano. */
export function relayKeys(scope: Window, send: (report: Report) => void, reserved: () => string[]): void {
  for (const type of ["keydown", "keyup"] as const) {
    const relay = (event: KeyboardEvent): void => {
      if (!event.isTrusted) return;
      const pressed = keyOf(event, isTextField(event.target));
      if (shortcutsOf(pressed).some((shortcut) => reserved().includes(shortcut))) event.preventDefault();
      send({ kind: "key", key: pressed });
    };
    scope.addEventListener(type, relay, true);
  }
  scope.addEventListener("blur", () => send({ kind: "blur" }));
}
