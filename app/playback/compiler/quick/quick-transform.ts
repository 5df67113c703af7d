// esbuild is a download of 3.8 MB, for which a link must not wait. But chance, `keep` and the swap all go by the text that
// esbuild prints (`runtime/identity/function-text.ts`). So this gives the very same text, or leaves the file to esbuild.
import { fold } from "./fold";
import { Output } from "./output";
import { withoutUnusedNames } from "./print-modules";
import { StatementPrinter } from "./print-statements";
import { Renaming } from "./rename";
import { SourceText } from "./source-text";
import { stripTypes } from "./strip-types";
import type { Node } from "./tree";

/** Turns TypeScript into JavaScript with its source map. Throws `NeedsEsbuild` for a mistake or for rare syntax. */
export function quickTransform(text: string): { code: string; mappings: string } {
  const source = new SourceText(text);
  const program = stripTypes(source.program, source)!;
  new Renaming(program);
  const statements = fold(program)
    .body.filter(({ directive }: Node) => directive !== "use strict")
    .flatMap(withoutUnusedNames);

  const out = new Output(source);
  out.write('"use strict";');
  new StatementPrinter(out).lines(statements, text.length);
  out.write("\n");
  return { code: out.text, mappings: out.mappings };
}
