import { basename } from "node:path";
import type { Plugin, Rollup } from "vite";
import { type Part, PARTS, partAddress } from "../sandbox/protocol/downloads.js";

const ENTRY = /sandbox[\\/]main\.ts$/;

/** `SANDBOX_PARTS` holds the parts that `Downloads.importPart` has fetched. */
const LOADER = `const SANDBOX_PARTS={},loaded={};
function require(file){
if(!loaded[file])(chunks[file]??SANDBOX_PARTS[/[\\w-]+(?=\\.part-)/.exec(file)[0]])(loaded[file]={},require);
return loaded[file]}`;

const partOf = (chunk: Rollup.OutputChunk): Part | undefined =>
  PARTS.find((name) => chunk.name === `${name}.part`);
const factoryOf = ({ code }: Rollup.OutputChunk): string =>
  `function(exports,require){"use strict";${code}\n}`;
const keyOf = ({ fileName }: Rollup.OutputChunk): string => JSON.stringify(`./${basename(fileName)}`);

/**
 * Splits the `*.part.ts` that the sandbox imports off its bundle. Unlike a `*.bundle.ts`, a part shares the sandbox's
 * modules. The frame cannot fetch, so all chunks are CommonJS, and the page hands them over as text.
 */
export function splitSandbox(): Plugin {
  let isSandbox = false;
  return {
    name: "attacca:split-sandbox",
    options({ input }) {
      isSandbox = typeof input === "string" && ENTRY.test(input);
    },
    outputOptions: (options) =>
      isSandbox ? { ...options, format: "cjs", codeSplitting: true, dynamicImportInCjs: false } : undefined,
    generateBundle(_, bundle) {
      if (!isSandbox) return;
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const entry = chunks.find(({ isEntry }) => isEntry)!;
      const own = chunks
        .filter((chunk) => !partOf(chunk))
        .map((chunk) => `${keyOf(chunk)}:${factoryOf(chunk)}`);
      entry.code = `(function(){const chunks={${own.join()}};${LOADER}require(${keyOf(entry)})})()`;
      for (const chunk of chunks.filter((each) => each !== entry)) {
        delete bundle[chunk.fileName];
        const part = partOf(chunk);
        if (part)
          this.emitFile({
            type: "asset",
            fileName: partAddress(entry.fileName, part),
            source: `provide(${factoryOf(chunk)})`,
          });
      }
    },
  };
}
