import { keyOf } from "../../../runtime/assets/key";

/** Returns a function that makes each path unique by adding a number. Letter case is ignored. */
export function distinctPaths(taken: string[] = []): (path: string) => string {
  const used = new Set(taken);
  return (wanted) => {
    let path = wanted;
    for (let count = 2; used.has(keyOf(path)); count++) path = wanted.replace(/(\.\w+)?$/, ` ${count}$1`);
    used.add(keyOf(path));
    return path;
  };
}
