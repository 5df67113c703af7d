import loaders from "virtual:precompiled";
import { hashText } from "../../document/sketch/hash-text";
import type { Compilation } from "./compile-file";

type CompileFile = (source: string) => Promise<Compilation>;

/** An unedited example or lesson was compiled with the site, so it does not wait for the compiler. */
export function withPrecompiled(compileFile: CompileFile): CompileFile {
  return async (source) => {
    const load = loaders[hashText(source)];
    const module = load && (await load().catch(() => undefined))?.default;
    return module?.source === source ? { module } : compileFile(source);
  };
}
