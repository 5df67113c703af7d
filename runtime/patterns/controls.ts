import { checked, SHARE } from "./timeline/numbers";
import type { NumberRule } from "./timeline/numbers";
import type { Controls } from "./timeline/timeline";

export const CONTROL_RULES = {
  velocity: SHARE,
  legato: { wants: "a number from 0 to 64, such as 0.5 for short notes", min: 0, max: 64 },
  pan: { wants: "a number from -1 (left) to 1 (right)", min: -1, max: 1 },
} satisfies Record<string, NumberRule>;

/** Checks that the properties which affect playing are in range, and returns them all. */
export function checkedControls(properties: Record<string, unknown>, where: string): Controls {
  for (const [name, rule] of Object.entries(CONTROL_RULES)) {
    if (properties[name] !== undefined) checked(properties[name], `The ${name} ${where}`, rule);
  }
  return properties;
}
