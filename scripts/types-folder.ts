import ts from "typescript";
import { compilerOptions } from "../app/features/editor/compiler-options.js";
import type { AllDeclarations } from "./declarations.js";

/** The site's file that holds `typesFolder` as JSON. Only the command reads it. */
export const TYPES_FILE = "types.json";

const pathOf = (address: string): string => address.replace("file:///", "");

/** The text of each file that `attacca --types` writes, by its path. They check a sketch as the IDE does. */
export function typesFolder(declarations: AllDeclarations): Record<string, string> {
  const { files, lazy, paths } = declarations;
  const options = compilerOptions(declarations);
  const config = {
    compilerOptions: {
      ...options,
      // The API has these as numbers and file names, and a tsconfig.json needs their names.
      target: ts.ScriptTarget[options.target as number]?.replace("Latest", "ESNext"),
      module: ts.ModuleKind[options.module as number],
      moduleResolution: ts.ModuleResolutionKind[options.moduleResolution as number],
      moduleDetection: ts.ModuleDetectionKind[options.moduleDetection as number],
      lib: (options.lib as string[]).map((file) => file.replace(/^lib\.|\.d\.ts$/g, "")),
      allowNonTsExtensions: undefined,
      paths: Object.fromEntries(
        Object.entries(paths).map(([name, addresses]) => [
          name,
          addresses.map((each) => `./${pathOf(each)}`),
        ]),
      ),
      allowJs: true,
      typeRoots: ["."],
      types: ["globals"],
    },
  };
  const texts = [files, ...Object.values(lazy)].flatMap((group) => Object.entries(group));
  return {
    ...Object.fromEntries(texts.map(([address, text]) => [pathOf(address), text])),
    "tsconfig.json": JSON.stringify(config, null, 2),
  };
}
