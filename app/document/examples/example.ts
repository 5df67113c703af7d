import type { CompiledModule } from "../../../sandbox/protocol/program";
import type { Notices } from "../../ui/notices.svelte";
import { MAIN_FILE } from "../sketch/file-rules";
import { hashText } from "../sketch/hash-text";
import { createSketch, type Sketch } from "../sketch/sketch";

/** What the run needs holds the source too, so one small file serves both. */
const loaders = import.meta.glob<CompiledModule>(["../../../examples/*.ts", "!**/*.test.ts"], {
  query: "?compiled",
  import: "default",
});

const UNREACHABLE = "The example could not be loaded. Check the connection, and reload the page.";

/** Of the example in `examples/<name>.ts`. It is stored, and it seeds the example's chance. */
export const exampleId = (name: string): string => `example-${name}`;

const idAt = (path: string): string => exampleId(path.replace(/^.*\/|\.ts$/g, ""));

/** What a first visit opens. */
export const WELCOME_ID = exampleId("welcome");

export function exampleAt(path: string, source: string): Sketch {
  const id = idAt(path);
  return createSketch({ id, origin: "example", seed: hashText(id), files: { [MAIN_FILE]: source } });
}

/** Nothing if no example has that id, or if it cannot be fetched, which is then said. */
export async function fetchExample(id: string, notices: Notices): Promise<Sketch | undefined> {
  const path = Object.keys(loaders).find((each) => idAt(each) === id);
  if (path === undefined) return undefined;
  const module = await loaders[path]!().catch(() => undefined);
  if (module) return exampleAt(path, module.source);
  // The connection may have gone in the middle of a set. All sources came with the menus, and the compiler is here.
  const all = await import("./examples").catch(() => notices.show({ topic: "example", text: UNREACHABLE }));
  return all?.examples().find((each) => each.id === id);
}
