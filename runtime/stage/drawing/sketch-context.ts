import { currentStageRun } from "../stage-run";
import { checkPaint } from "./paint";
import type { Painter } from "./painter";

const COLOURS = ["fillStyle", "strokeStyle", "shadowColor"];
/**
 * The scenes that have been warned of a bad colour. Each is warned once, since a computed colour may differ in every
 * frame.
 */
const told = new WeakSet<object>();

/** The canvas ignores a bad colour, so this only warns. Forms such as `hsl(…)` would be slow to check. */
function warnOfColour(colour: unknown, name: string): void {
  if (typeof colour !== "string" || colour.includes("(")) return;
  const { scene } = currentStageRun();
  if (told.has(scene)) return;
  try {
    checkPaint(colour, `context.${name}`);
  } catch (error) {
    told.add(scene);
    scene.caller.warn((error as Error).message);
  }
}

/**
 * The `context` that sketches get. It tells the painter of each use, and then forwards to the real context. So the
 * state is saved and restored only for a renderer that uses it, even one that kept `context` from an earlier call.
 */
export function createSketchContext(painter: Painter): CanvasRenderingContext2D {
  const prototype = CanvasRenderingContext2D.prototype;
  const forwarding: CanvasRenderingContext2D = Object.create(prototype);
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === "constructor") continue;
    const isColour = COLOURS.includes(name);
    const descriptor: PropertyDescriptor = get
      ? {
          get: () => get.call(painter.borrow()),
          set:
            set &&
            ((to) => {
              if (isColour) warnOfColour(to, name);
              set.call(painter.borrow(), to as never);
            }),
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
