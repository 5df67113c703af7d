import { shorten } from "./describe";
import type { SketchConsole } from "./sketch-console";

const LEVELS = {
  log: "log",
  info: "log",
  debug: "log",
  table: "log",
  dir: "log",
  warn: "warn",
  error: "error",
} as const;

/** Sends a frame's console messages, uncaught errors and blocked requests to the sketch's console. */
export function captureConsole(scope: Window & typeof globalThis, console: SketchConsole): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    scope.console[method as keyof typeof LEVELS] = (...values: unknown[]) => console.print(level, values);
  }
  scope.addEventListener("error", (event) => {
    event.preventDefault();
    console.error(event.error ?? new Error(event.message));
  });
  scope.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    console.error(event.reason);
  });
  scope.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
    const remedy = "A sketch has no network unless you allow it for that sketch.";
    console.warn(`${shorten(blockedURI || "A request", 200)} was blocked. ${remedy}`);
  });
}
