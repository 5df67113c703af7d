import { MAIN_FILE } from "../sketch/file-rules";
import { exceededLimit } from "../sketch/limits";
import { assetOf, linkedSketch, type SketchBundle } from "../sketch/sketch";

const PLAIN = /^#code(=|%3D)/i;

/** What a packed link holds, which is the word after its `#`. */
type Kind = "sketch" | "workshop";

export interface Shared {
  link: string;
  /** The names of the assets that did not fit. */
  leftOut: string[];
}

/** Undoes what chat and mail programs do to a link: they escape characters, once or twice, and wrap lines. */
function mended(fragment: string): string {
  const unescaped = fragment.replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return unescaped.replace(/[^\w.#-]/g, "");
}

/** Whether an address's fragment is a packed link of that kind, or the start of one. */
export function isPacked(kind: Kind, fragment: string): boolean {
  const start = mended(fragment.slice(0, 80));
  return new RegExp(`^#${kind}\\d`).test(start) || (start.length > 3 && `#${kind}`.startsWith(start));
}

export const packedIn = (kind: Kind, fragment: string): string => mended(fragment).slice(`#${kind}`.length);

/** A link to the page at `address`. */
export const packedLink = (kind: Kind, packed: string, address: string): string =>
  `${address.replace(/[?#].*/, "")}#${kind}=${packed}`;

/** Whether an address's fragment holds a sketch, or the start of one. */
export function isLink(fragment: string): boolean {
  return PLAIN.test(fragment) || isPacked("sketch", fragment);
}

/** The sketch in a link's fragment. Rejects with a message for the user. */
export async function readLink(fragment: string): Promise<SketchBundle> {
  if (!PLAIN.test(fragment)) {
    const { unpack } = await import("./packed");
    const { files, assets, ...shared } = unpack(packedIn("sketch", fragment));
    return {
      sketch: linkedSketch(files, shared),
      assets: assets.map(({ name, bytes }) => assetOf(name, new Blob([bytes]))),
    };
  }
  const files = { [MAIN_FILE]: withoutPunctuation(decodePlain(fragment.replace(PLAIN, ""))) };
  const fault = exceededLimit(files);
  if (fault) throw new Error(fault);
  return { sketch: linkedSketch(files), assets: [] };
}

/** A link to the page at `address`. It carries the sketch's files, its shared fields, and its smallest assets. */
export async function writeLink({ sketch, assets }: SketchBundle, address: string): Promise<Shared> {
  const fault = exceededLimit(sketch.files);
  if (fault) throw new Error(fault);
  const [{ pack }, { fitAssets }] = await Promise.all([import("./packed"), import("./envelope")]);
  const { fitting, leftOut } = await fitAssets(assets);
  return { link: packedLink("sketch", pack({ ...sketch, assets: fitting }), address), leftOut };
}

export function playerLink(link: string): string {
  return link.replace("#", "?view=player#");
}

export function embedSnippet(link: string, title: string): string {
  const escape = (text: string): string =>
    text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const attributes = `width="640" height="400" allow="autoplay; fullscreen" style="border: 0; max-width: 100%"`;
  return `<iframe title="${escape(title)}" ${attributes} src="${escape(playerLink(link))}"></iframe>`;
}

function decodePlain(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new Error(
      "Its percent-encoding is broken, or it is cut off. Make the part after #code= with " +
        "encodeURIComponent(source), which writes % as %25.",
    );
  }
}

/**
 * Drops a full stop or bracket that a sentence put after the link. A plain link states no length, so only what
 * cannot be code is dropped.
 */
function withoutPunctuation(source: string): string {
  if (source.slice(source.lastIndexOf("\n") + 1).includes("//")) return source;
  const text = source.replace(/(?<=[;})\n])\.$/, "");
  const isUnopened = text.split(")").length > text.split("(").length;
  return isUnopened ? text.replace(/(?<=[;\n])\)$|(?<=\))\)$/, "") : text;
}
