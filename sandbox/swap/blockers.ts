import { shorten } from "../console/describe";
import { CONSOLE_ENTRY_CHARACTERS, NAME_CHARACTERS } from "../protocol/limits";
import type { Piece } from "../state/values/pieces";

/** Beyond this many, pieces are not tried one by one. */
const MOST_TRIED = 24;
const MOST_NAMED = 4;

/** How the first frame goes with some pieces started afresh. `unproven` means that it passed without running the failing code. */
export type Verdict = "fails" | "unproven" | "passes";

export interface Blockers {
  pieces: Piece[];
  /** Whether the code is known to be right with them started afresh. If not, it may as well be a typo. */
  isProven: boolean;
}

/**
 * Finds the fewest pieces whose carried state makes a run's first frame fail. Gives nothing if it fails without any.
 * `suspects` come with those first that are least missed.
 */
export function findBlockers(suspects: Piece[], attempt: (afresh: Piece[]) => Verdict): Blockers | undefined {
  let verdict = suspects.length > 0 ? attempt(suspects) : "fails";
  if (verdict === "fails") return undefined;
  if (suspects.length > MOST_TRIED) return { pieces: suspects, isProven: false };

  let doubtful: Piece | undefined;
  for (const piece of suspects.length > 1 ? suspects : []) {
    const alone = attempt([piece]);
    if (alone === "passes") return { pieces: [piece], isProven: true };
    if (alone === "unproven") doubtful ??= piece;
  }
  if (doubtful) return { pieces: [doubtful], isProven: false };

  let pieces = suspects;
  for (const spared of suspects.length > 2 ? suspects.toReversed() : []) {
    const rest = pieces.filter((piece) => piece !== spared);
    const without = rest.length > 1 ? attempt(rest) : "fails";
    if (without !== "fails") [pieces, verdict] = [rest, without];
  }
  return { pieces, isProven: verdict === "passes" };
}

/** Adds to an error's message that it may come from carried state. */
export function withSuspects(message: string, suspects: Piece[]): string {
  const names = suspects.slice(0, MOST_NAMED).map(({ name }) => name);
  if (suspects.length > names.length) names.push(`${suspects.length - names.length} more`);
  const listed = shorten(new Intl.ListFormat("en-GB").format(names), NAME_CHARACTERS);
  const sentence = shorten(message, CONSOLE_ENTRY_CHARACTERS - 2 * NAME_CHARACTERS).replace(/[^.?…]$/, "$&.");
  return `${sentence} This happens only with the state carried in ${listed}. If the code is right, reset that and run.`;
}
