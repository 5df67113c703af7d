import { didYouMean } from "../../runtime/errors/nearest";
import type { Namespace } from "../protocol/program";
import { THREE_ADDONS } from "../protocol/three-addons";

/** As in three.js's own index, these are gathered under their names. */
const NAMESPACES = { BufferGeometryUtils: "utils/BufferGeometryUtils", SkeletonUtils: "utils/SkeletonUtils" };

function checkAddon(name: string): void {
  if (name === "" || THREE_ADDONS.includes(name)) return;
  const paths = THREE_ADDONS.map((each) => `three/addons/${each}.js`);
  const moved = paths.find((path) => path.endsWith(`/${name.split("/").at(-1)}.js`));
  const hint = moved ? ` Did you mean "${moved}"?` : didYouMean(`three/addons/${name}.js`, paths);
  throw new Error(`The add-on "${name}" does not come with Attacca.${hint} The manual lists those that do.`);
}

/** Throws unless there is such an add-on. */
export function exportsOfAddon(addons: Record<string, Namespace>, name: string): Namespace {
  checkAddon(name);
  if (name !== "") return addons[name]!;
  const gathered = Object.entries(NAMESPACES).map(([key, path]) => [key, addons[path]]);
  return Object.assign({}, ...Object.values(addons), Object.fromEntries(gathered)) as Namespace;
}
