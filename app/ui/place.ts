import { ENTRY_FILE } from "../../sandbox/protocol/program";
import type { Problem } from "../../sandbox/protocol/reports";

/** A spot in a sketch's source. */
export type Place = Omit<Problem, "message">;

export function describePlace({ file = ENTRY_FILE, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}
