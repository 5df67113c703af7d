import type { Message, transform as esbuildTransform, TransformFailure } from "esbuild-wasm";
import type { CompiledModule } from "../../../sandbox/protocol/program";
import type { Problem } from "../../../sandbox/protocol/reports";
import { instrument } from "./instrument/instrument";
import { explained, fenceIn } from "./mistakes/syntax";
import { LateSyntaxError, plainText } from "./rewriting";
import { withLastLabels } from "./double-labels";

export type Compilation = { module: CompiledModule } | { problems: Problem[] };

const MOST_PROBLEMS = 20;

function problemOf({ text, location }: Message): Problem {
  if (!location) return { message: text };
  // esbuild counts columns in UTF-8 bytes; editors count UTF-16 units.
  const before = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  return { message: text, line: location.line, column: new TextDecoder().decode(before).length + 1 };
}

/** Compiles one file. The result depends on its text alone, so it can be cached by that. */
export function compileFile(source: string, transform: typeof esbuildTransform): Promise<Compilation> {
  return compile(source, plainText(source), transform);
}

/** `text` is the source as esbuild is to see it. */
async function compile(
  source: string,
  text: string,
  transform: typeof esbuildTransform,
): Promise<Compilation> {
  const fence = fenceIn(text);
  if (fence) return { problems: [fence] };
  try {
    const { code, map } = await transform(text, {
      loader: "ts",
      target: "es2022",
      charset: "utf8",
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    });
    return { module: instrument(source, code, (JSON.parse(map) as { mappings: string }).mappings) };
  } catch (error) {
    const { errors } = error as Partial<TransformFailure>;
    const relabelled = errors && withLastLabels(text, errors);
    if (relabelled) return compile(source, relabelled, transform);
    if (errors)
      return {
        problems: errors.slice(0, MOST_PROBLEMS).map((each) => explained(text, problemOf(each), each)),
      };
    if (error instanceof LateSyntaxError)
      return { problems: [{ message: error.message, ...error.position }] };
    throw error;
  }
}
