import type { Report } from "./protocol/reports";

function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement)
    return !/^(range|checkbox|radio|button|color|submit)$/.test(target.type);
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}

/** The page hears no keys while the stage has the focus, so its shortcuts and its piano are passed up. */
export function relayKeys(scope: Window, send: (report: Report) => void): void {
  for (const type of ["keydown", "keyup"] as const) {
    const relay = (event: KeyboardEvent): void => {
      if (!event.isTrusted) return;
      const { code, key, repeat, ctrlKey, metaKey, shiftKey, altKey, target } = event;
      send({
        kind: "key",
        key: {
          type,
          code,
          key,
          repeat,
          ctrlKey,
          metaKey,
          shiftKey,
          altKey,
          inTextField: isTextField(target),
        },
      });
    };
    scope.addEventListener(type, relay, true);
  }
  scope.addEventListener("blur", () => send({ kind: "blur" }));
}
