import type { CompiledModule } from "../../../sandbox/protocol/program";
import { instrument } from "./instrument/instrument";
import { quickTransform } from "./quick/quick-transform";
import { NeedsEsbuild } from "./quick/tree";
import { LateSyntaxError, plainText } from "./rewriting";

/** Gives the module that esbuild would give. Gives nothing for a file with a mistake or with rare syntax. */
export function compileQuickly(source: string): CompiledModule | undefined {
  try {
    const { code, mappings } = quickTransform(plainText(source));
    return instrument(source, code, mappings);
  } catch (error) {
    if (error instanceof NeedsEsbuild || error instanceof LateSyntaxError) return undefined;
    throw error;
  }
}
