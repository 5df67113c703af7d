import { exceededLimit } from "../compiler/limits";
import { linkedSketch, MAIN_FILE, type Sketch } from "../library/sketch";

const PLAIN = "#code=";
const PACKED = "#sketch=";

/** Whether an address's fragment holds a sketch, or the start of one. */
export function isLink(fragment: string): boolean {
  return fragment.startsWith(PLAIN) || fragment.startsWith(PACKED);
}

/** The sketch in a link's fragment. Rejects with a message for the user. */
export async function readLink(fragment: string): Promise<Sketch> {
  if (fragment.startsWith(PACKED)) {
    const { unpack } = await import("./packed");
    const { files, seed } = unpack(fragment.slice(PACKED.length));
    return linkedSketch(files, seed);
  }
  const files = { [MAIN_FILE]: decodeSource(fragment.slice(PLAIN.length)) };
  const fault = exceededLimit(files);
  if (fault) throw new Error(fault);
  return linkedSketch(files);
}

/** A link to the page at `address` that carries the sketch's files and seed, and nothing else of it. */
export async function writeLink({ files, seed }: Sketch, address: string): Promise<string> {
  const fault = exceededLimit(files);
  if (fault) throw new Error(fault);
  const { pack } = await import("./packed");
  return address.replace(/[?#].*/, "") + PACKED + pack({ files, seed });
}

export function playerLink(link: string): string {
  return link.replace("#", "?view=player#");
}

function decodeSource(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new Error(
      "Its percent-encoding is broken, or it is cut off. Make the part after #code= with " +
        "encodeURIComponent(source), which writes % as %25.",
    );
  }
}
