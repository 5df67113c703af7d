import type { CompiledModule } from "../../../sandbox/protocol/program";
import type { Notices } from "../../ui/notices.svelte";
import { MAIN_FILE } from "../sketch/file-rules";
import { hashText } from "../sketch/hash-text";
import { createSketch, type Sketch } from "../sketch/sketch";

/**
 * The examples, compiled with the site. A compiled module holds its source, so one file serves the editor and the
 * run.
 */
const loaders = import.meta.glob<CompiledModule>(["../../../examples/*.ts", "!**/*.test.ts"], {
  query: "?compiled",
  import: "default",
});

const UNREACHABLE = "The example could not be loaded. Check the connection, and reload the page.";

/** The id of the example in `examples/<name>.ts`. Users have it stored, and the example's seed is made from it. */
export const exampleId = (name: string): string => `example-${name}`;

const idAt = (path: string): string => exampleId(path.replace(/^.*\/|\.ts$/g, ""));

/** What a first visit opens. */
export const WELCOME_ID = exampleId("welcome");

export function exampleAt(path: string, source: string): Sketch {
  const id = idAt(path);
  return createSketch({ id, origin: "example", seed: hashText(id), files: { [MAIN_FILE]: source } });
}

/** Returns undefined if no example has that id. If it cannot be fetched, a notice says so too. */
export async function fetchExample(id: string, notices: Notices): Promise<Sketch | undefined> {
  const path = Object.keys(loaders).find((each) => idAt(each) === id);
  if (path === undefined) return undefined;
  const module = await loaders[path]!().catch(() => undefined);
  if (module) return exampleAt(path, module.source);
  // The connection may drop in the middle of a set. The menus have loaded every example's source, which can be
  // compiled here.
  const all = await import("./examples").catch(() => notices.show({ topic: "example", text: UNREACHABLE }));
  return all?.examples().find((each) => each.id === id);
}
