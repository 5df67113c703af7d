import { createLookup } from "../run/lookup";
import type { KeyboardSettings } from "./keyboard-settings";

/** The computer keyboard, as one run has it. */
export interface RunKeyboard {
  /** The settings that the sketch has made. While it runs, they replace the IDE's. */
  readonly overrides: Partial<KeyboardSettings>;
  /** The user's own settings. */
  ofIde(): KeyboardSettings;
}

export const currentKeyboard = createLookup<RunKeyboard>();
