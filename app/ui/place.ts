import type { Problem } from "../../sandbox/protocol/reports";
import { MAIN_FILE } from "../document/sketch/sketch";

/** A spot in a sketch's source. */
export type Place = Omit<Problem, "message">;

export function describePlace({ file = MAIN_FILE, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}
