import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Plugin } from "vite";
import {
  type Declarations,
  LAZY_LIBRARIES,
  type LazyLibrary,
} from "../app/features/editor/compiler-options.js";
import type { Topic } from "../app/features/learn/reference/entry.js";
import { exportsOf, generateReference } from "./reference/generate.js";
import { TYPES_FILE, typesFolder } from "./types-folder.js";
import { THREE_ADDONS } from "../sandbox/protocol/three-addons.js";

const MODULE_ID = "virtual:declarations";
const REFERENCE_ID = "virtual:reference";
const ROOT = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");
const ENTRY = posix.join(ROOT, "runtime/index.ts");
const LIMINALIS = posix.join(ROOT, "runtime/liminalis.ts");
const LIBRARIES = ["tone", "webmidi", "easing-utils", "tonal"];

/** Declares the API's names for a sketch that does not import them. */
const GLOBALS = "file:///globals.d.ts";
const API_NAMESPACE = "__attacca";

const ADDONS_FOLDER = "file:///node_modules/@types/three/examples/jsm/";

/** What importing an asset gives. The editor does not know a JSON file's content. */
const ASSET_MODULES = [
  ...["json", "geojson"].map((ending) => `declare module "*.${ending}";`),
  ..."?raw ?url .txt .csv .tsv .md .xml .glsl .vert .frag .vs .fs .obj .svg .png .jpg .jpeg .webp .gif .wav .mp3 .ogg .flac .mp4 .webm .glb .gltf"
    .split(" ")
    .map((ending) => `declare module "*${ending}" { const text: string; export default text; }`),
].join("\n");

const OPTIONS: ts.CompilerOptions = {
  ...ts.convertCompilerOptionsFromJson(
    ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile).config.compilerOptions,
    ROOT,
  ).options,
  paths: undefined,
  types: [],
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
};

export interface AllDeclarations extends Declarations {
  /** The files of each library whose types are fetched on demand. `paths` already lists them. */
  lazy: Record<LazyLibrary, Declarations["files"]>;
}

/** The runtime's entry and all that it imports. */
export const createRuntimeProgram = (): ts.Program => ts.createProgram([ENTRY, LIMINALIS], OPTIONS);

/**
 * Serves the editor's declarations as `virtual:declarations`, and a lazy library's as `virtual:declarations/name`.
 * It also puts them all into the site, for `attacca --types`, and serves the same TSDoc as `virtual:reference`.
 */
export function declarations(): Plugin {
  let made: { all: AllDeclarations; reference: Topic[] } | undefined;
  return {
    name: "attacca:declarations",
    resolveId: (id) => (id.startsWith(MODULE_ID) || id === REFERENCE_ID ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${REFERENCE_ID}`) return jsonModule((made ??= generateBoth()).reference);
      if (!id.startsWith(`\0${MODULE_ID}`)) return undefined;
      const { lazy, ...eager } = (made ??= generateBoth()).all;
      const library = id.split("/")[1] as LazyLibrary | undefined;
      return jsonModule(library ? lazy[library] : eager);
    },
    generateBundle() {
      const files = typesFolder((made ??= generateBoth()).all);
      this.emitFile({ type: "asset", fileName: TYPES_FILE, source: JSON.stringify(files) });
    },
  };
}

const jsonModule = (data: unknown): string =>
  `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});`;

/** Generates both from one TypeScript program, which takes seconds to make and too much memory to keep. */
function generateBoth(): { all: AllDeclarations; reference: Topic[] } {
  const program = createRuntimeProgram();
  return { all: generateDeclarations(program), reference: generateReference(program) };
}

/** The declarations of the runtime's entry and of the libraries, and of all that those import. */
export function generateDeclarations(program = createRuntimeProgram()): AllDeclarations {
  const { files, paths, lazy } = { files: {}, paths: {}, lazy: {} } as AllDeclarations;

  function add(path: string, into: Declarations["files"]): string {
    const address = `file:///${posix.relative(ROOT, path).replace(/(?<!\.d)\.ts$/, ".d.ts")}`;
    if (address in into) return address;
    const text = /\.d\.[cm]?ts$/.test(path) ? readFileSync(path, "utf8") : emitDeclaration(program, path);
    into[address] = fenceExamples(text.replace(/^\/\/# sourceMappingURL=.*/m, ""));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) addImport(fileName, path, into);
    return address;
  }

  function addImport(name: string, importer: string, into: Declarations["files"]): void {
    const resolved = ts.resolveModuleName(name, importer, OPTIONS, ts.sys).resolvedModule;
    if (!resolved) throw new Error(`${importer} imports "${name}", for which there are no types.`);
    const library = LAZY_LIBRARIES.find((each) => each === name);
    const address = add(resolved.resolvedFileName, library ? (lazy[library] ??= {}) : into);
    if (!name.startsWith(".")) paths[name] = [address];
  }

  paths.attacca = [add(ENTRY, files)];
  paths.liminalis = [add(LIMINALIS, files)];
  for (const library of [...LIBRARIES, "three", "d3"]) addImport(library, ENTRY, files);

  const addons = (lazy["three-addons"] = {} as Declarations["files"]);
  for (const name of THREE_ADDONS) addImport(`three/addons/${name}.js`, ENTRY, addons);
  for (const address of Object.keys(lazy.three)) delete addons[address];
  for (const name of THREE_ADDONS) delete paths[`three/addons/${name}.js`];
  addons[`${ADDONS_FOLDER}Addons.d.ts`] = THREE_ADDONS.map((name) =>
    name.startsWith("utils/")
      ? `export * as ${name.slice(6)} from "./${name}.js";`
      : `export * from "./${name}.js";`,
  ).join("\n");
  paths["three/addons"] = [`${ADDONS_FOLDER}Addons.d.ts`];
  paths["three/addons/*"] = paths["three/examples/jsm/*"] = [`${ADDONS_FOLDER}*`];
  files["file:///assets.d.ts"] = ASSET_MODULES;
  // Unlike a constant's, an alias's hover and completion have the documentation.
  const aliases = [...exportsOf(program).keys()].map((name) => `import ${name} = ${API_NAMESPACE}.${name};`);
  files[GLOBALS] = `/// <reference path="./runtime/index.d.ts" />\n${aliases.join("\n")}`;
  files[paths.attacca[0]!] += `export as namespace ${API_NAMESPACE};\n`;
  // An editor on a watched folder reads only the declarations that an import leads to.
  files[paths.attacca[0]!] =
    `/// <reference path="../assets.d.ts" />\n/// <reference path="../globals.d.ts" />\n${files[paths.attacca[0]!]}`;
  return { files, paths, lazy };
}

function emitDeclaration(program: ts.Program, path: string): string {
  let declaration: string | undefined;
  const { diagnostics } = program.emit(program.getSourceFile(path), (_, text) => (declaration = text));
  if (declaration !== undefined) return declaration;
  const reasons = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  throw new Error(`No declarations could be made of ${path}: ${reasons.join(" ")}`);
}

/**
 * Monaco shows a tag's text as Markdown on the tag's own line, where a fence does not open and bare
 * code runs together. So each example gets a first line of words, and a fence if it has none.
 */
function fenceExamples(declaration: string): string {
  return declaration.replace(
    /^([ \t]*\*) @example[ \t]*\r?\n((?:[ \t]*\*(?!\/| @).*\r?\n)+)/gm,
    (_, star: string, body: string) => {
      const fenced = body.includes("```") ? body : `${star} \`\`\`ts\n${body}${star} \`\`\`\n`;
      // TypeScript strips indentation up to the column at which those words begin.
      const indented = fenced.replace(/^[ \t]*\*/gm, `$&${" ".repeat("@example ".length)}`);
      return `${star} @example try this:\n${indented}`;
    },
  );
}
