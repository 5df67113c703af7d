import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compilerOptions, SKETCH_FOLDER } from "../app/features/editor/compiler-options";
import { generateDeclarations } from "./declarations";
import { NOTATION, SPECIAL_COMMENTS } from "./reference/signs";
import { snippets } from "./snippets.js";

const local = (address) => address.replace("file://", "");
const declarations = generateDeclarations();

/** Each program would parse the same libraries again. */
const parsed = new Map();
function parse(path, text, version) {
  if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, version));
  return parsed.get(path);
}

/** The type errors of sketches, as the editor finds them: it has these declarations and nothing else. */
function errorsOf(sketches) {
  const paths = Object.fromEntries(
    Object.entries(declarations.paths).map(([name, [address]]) => [name, [local(address)]]),
  );
  const options = { ...compilerOptions({ ...declarations, paths }), types: [] };
  const roots = sketches.map((_, index) => `${local(SKETCH_FOLDER)}${index}.ts`);
  const files = new Map([
    ...[declarations.files, ...Object.values(declarations.lazy)]
      .flatMap(Object.entries)
      .map(([address, text]) => [local(address), text]),
    ...sketches.map(({ source }, index) => [roots[index], source]),
  ]);
  const libraries = dirname(ts.getDefaultLibFilePath(options));
  const read = (path) =>
    path.startsWith("/lib/") ? readFileSync(join(libraries, path.slice(5)), "utf8") : files.get(path);
  const program = ts.createProgram([...roots, "/globals.d.ts"], options, {
    getSourceFile: (path, version) => parse(path, read(path) ?? "", version),
    getDefaultLibFileName: () => "/lib/lib.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: (path) => files.has(path),
    readFile: read,
    writeFile() {},
  });
  return sketches.flatMap(({ name }, index) => {
    const file = program.getSourceFile(roots[index]);
    const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return found.map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  });
}

test("every example and snippet passes the editor's type check", () => {
  expect(snippets().length).toBeGreaterThan(50);
  const signs = [...NOTATION, ...SPECIAL_COMMENTS].map(({ id, example }) => ({ name: id, source: example }));
  expect(errorsOf([...snippets(), ...signs])).toEqual([]);
});

test("a wrong sketch does not", () => {
  const source = `import { tempo } from "liminalis"; import * as Tone from "tone"; tempo("fast"); new Tone.Synth().nothing();`;
  expect(errorsOf([{ name: "wrong", source }])).toEqual([
    expect.stringContaining("'number'"),
    expect.stringContaining("'nothing'"),
  ]);
});

test("three.js and D3 are typed, also where the layers hand them out, and are not in the first download", () => {
  const source = `import { threeLayer } from "attacca"; import * as THREE from "three"; import * as d3 from "d3";
    threeLayer().camera.noLens; new THREE.Mesh().noSkin; d3.select("g").transition().noEase;`;
  expect(errorsOf([{ name: "wrong", source }])).toEqual(
    ["noLens", "noSkin", "noEase"].map((name) => expect.stringContaining(name)),
  );
  expect(Object.keys(declarations.files).filter((address) => /@types\/(three|d3)/.test(address))).toEqual([]);
});

test("add-ons, imported assets and the type names of Liminalis are known", () => {
  const source = `import { OrbitControls } from "three/addons/controls/OrbitControls.js"; import { Sky } from "three/addons";
    import { GLTFLoader } from "three/examples/jsm/loaders/GLTFLoader.js"; import steps from "./steps.json"; import glow from "./glow.glsl";
    import { type NormalizedFloat, type NoteDownEvent, type Point2D } from "liminalis";
    OrbitControls.noOrbit; new Sky().noCloud; new GLTFLoader().noShip; steps.length; glow.noText; ({} as Point2D).noZ;`;
  expect(errorsOf([{ name: "wrong", source }])).toEqual(
    ["noOrbit", "noCloud", "noShip", "noText", "noZ"].map((name) => expect.stringContaining(name)),
  );
});
