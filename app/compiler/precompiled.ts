import type { Compilation } from "./compile-file";

const sources = import.meta.glob<string>("../../examples/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});
const compiled = import.meta.glob<Compilation>("../../examples/*.ts", {
  query: "?compiled",
  import: "default",
});

/** An unedited example was compiled with the site, so it does not wait for the compiler. */
export async function precompiled(source: string): Promise<Compilation | undefined> {
  const path = Object.keys(sources).find((each) => sources[each] === source);
  return path === undefined ? undefined : compiled[path]?.().catch(() => undefined);
}
