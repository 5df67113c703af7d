import { type CompiledModule, ENTRY_FILE, resolveFile } from "../../../sandbox/protocol/program";
import type { Problem } from "../../../sandbox/protocol/reports";
import type { Files } from "../../document/sketch/file-rules";
import { exceededLimit, SOURCE_BYTES, SOURCE_FILES } from "../../document/sketch/limits";
import type { Compilation } from "./compile-file";

export type SketchCompilation = { modules: Record<string, CompiledModule> } | { problems: Problem[] };

const CACHED_FILES = 2 * SOURCE_FILES;
const CACHED_CHARACTERS = 2 * SOURCE_BYTES;

/** Compiles sketches file by file, and only text that it has not seen lately. */
export class Compiler {
  /** By source text, least recently used first. */
  readonly #cache = new Map<string, Promise<Compilation>>();

  constructor(private readonly compileFile: (source: string) => Promise<Compilation>) {}

  /** A file that does not compile counts only if the sketch imports it. */
  async compile(files: Files): Promise<SketchCompilation> {
    const limit = exceededLimit(files);
    if (limit) return { problems: [{ message: limit }] };
    if (!Object.hasOwn(files, ENTRY_FILE)) {
      return { problems: [{ message: `A sketch starts at ${ENTRY_FILE}, and this one has no such file.` }] };
    }

    const names = Object.keys(files);
    const modules = new Map<string, CompiledModule>();
    const failures = new Map<string, Problem[]>();
    await Promise.all(
      names.map(async (file) => {
        const result = await this.#compileCached(files[file]!);
        if ("module" in result) modules.set(file, result.module);
        else failures.set(file, result.problems);
      }),
    );

    const reached = new Set([ENTRY_FILE]);
    for (const file of reached) {
      for (const { specifier } of modules.get(file)?.imports ?? []) {
        if (specifier.startsWith(".")) reached.add(resolveFile(specifier, file, names) ?? file);
      }
    }
    const problems = [...reached].flatMap((file) =>
      (failures.get(file) ?? []).map((each) => ({ ...each, file })),
    );
    return problems.length > 0 ? { problems } : { modules: Object.fromEntries(modules) };
  }

  #compileCached(source: string): Promise<Compilation> {
    const result =
      this.#cache.get(source) ??
      this.compileFile(source).catch((error: Error) => {
        this.#cache.delete(source);
        return { problems: [{ message: `The compiler failed: ${error.message}. Run again to retry.` }] };
      });
    this.#cache.delete(source);
    this.#cache.set(source, result);

    let characters = [...this.#cache.keys()].reduce((sum, text) => sum + text.length, 0);
    for (const oldest of this.#cache.keys()) {
      if (this.#cache.size <= CACHED_FILES && characters <= CACHED_CHARACTERS) break;
      this.#cache.delete(oldest);
      characters -= oldest.length;
    }
    return result;
  }
}
