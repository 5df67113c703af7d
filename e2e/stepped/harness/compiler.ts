import { compileFile } from "../../../app/playback/compiler/compile-file";
import { Compiler } from "../../../app/playback/compiler/compiler";
import { transform } from "../../../scripts/testing/esbuild";

/** The product's compiler, in Node. */
export const compiler = new Compiler((source) => compileFile(source, transform));
