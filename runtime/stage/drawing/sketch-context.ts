import type { Painter } from "./painter";

/**
 * The `context` that sketches get: it forwards to the real one and tells the painter first. So only a
 * renderer that uses it pays for being cleaned up after, even if it kept `context` from an earlier call.
 */
export function createSketchContext(painter: Painter): CanvasRenderingContext2D {
  const prototype = CanvasRenderingContext2D.prototype;
  const forwarding: CanvasRenderingContext2D = Object.create(prototype);
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === "constructor") continue;
    const descriptor: PropertyDescriptor = get
      ? {
          get: () => get.call(painter.borrow()),
          set: set && ((to) => set.call(painter.borrow(), to as never)),
        }
      : {
          value: (...values: unknown[]) => Reflect.apply(value as () => void, painter.borrow(), values),
          writable: true,
        };
    Object.defineProperty(forwarding, name, descriptor);
  }

  // Transforms are in stage units, so that resetting one looks the same on every screen.
  const { setTransform } = forwarding;
  return Object.assign(forwarding, {
    save() {
      painter.borrow();
      painter.save();
    },
    restore: () => painter.restore(),
    reset() {
      painter.borrow();
      painter.wipe();
    },
    resetTransform: () => painter.borrow().setTransform(painter.baseTransform),
    getTransform: () => painter.baseTransform.inverse().multiply(painter.borrow().getTransform()),
    setTransform(...matrix: unknown[]) {
      Reflect.apply(setTransform, undefined, matrix);
      painter.context.setTransform(painter.baseTransform.multiply(painter.context.getTransform()));
    },
  });
}
