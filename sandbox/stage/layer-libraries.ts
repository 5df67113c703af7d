import type { Engine } from "../engine";
import type { Library } from "../linking/linker";
import type { SketchOwner } from "../ownership/owner";
import type { Namespace } from "../protocol/program";

const loaded = new Map<string, Namespace>();

/** The libraries of the stage's layers. Each is evaluated once, when it is first imported. */
export function layerLibraries(_run: SketchOwner, { downloads }: Engine): Record<string, Library> {
  const load = (name: "three" | "d3"): ReturnType<Library> =>
    loaded.get(name) ??
    downloads.evaluate<Namespace>(name).then((exports) => (loaded.set(name, exports), exports));
  return { three: () => load("three"), d3: () => load("d3") };
}
