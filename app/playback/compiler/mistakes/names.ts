import type { AnyNode, Identifier, ImportDeclaration } from "acorn";
import colourNames from "color-name";
import { Lines } from "../../../../sandbox/protocol/offsets";
import { GIVEN, headOf, whereGiven } from "./callbacks";
import { FOREIGN_NAMES } from "./habits";
import { importEdit } from "./import-edit";
import { ATTACCA_NAMES, canonical, LIBRARY_NAMES, libraryOf, NAMESPACES } from "./libraries";
import { isFunction, keyOf } from "../outline";
import { meant, type Review, word } from "./review";

const GLOBALS = (
  "Math console undefined NaN Infinity Array Object Number String Boolean Map Set Promise JSON Date Error " +
  "Symbol Float32Array Uint8Array window document globalThis performance setTimeout setInterval arguments"
).split(" ");
const LIBRARY_WORDS = [...Object.values(LIBRARY_NAMES).flat(), "Tone", "THREE"];
const STEP = /^([a-h][#b]?\d|bd|sn|sd|hh|oh|cp|rim)$/i;

/**
 * Advises on each name that is not declared. The advice is shown only if the name is not one of the browser's
 * globals either.
 */
export function reviewUnknownNames(review: Review): void {
  const unknown = review.outline.unknown.filter(({ name }) => !GLOBALS.includes(name));
  const names = [...new Set(unknown.map(({ name }) => name))];
  for (const id of unknown) {
    if (review.isFull) return;
    review.advise(id, answerTo(review, id, names), { error: `^ReferenceError.*${word(id.name)}` });
  }
}

/** Advises on importing a name that the library does not export, where there is another way to get it. */
export function reviewImport(review: Review, { source, specifiers }: ImportDeclaration): void {
  const library = canonical(String(source.value));
  if (!Object.hasOwn(LIBRARY_NAMES, library)) return;
  for (const specifier of specifiers) {
    if (specifier.type === "ImportNamespaceSpecifier") continue;
    const { local } = specifier;
    const isDefault = specifier.type === "ImportDefaultSpecifier";
    const name =
      !isDefault && specifier.imported.type === "Identifier" ? specifier.imported.name : local.name;
    const home = libraryOf(name);
    // The linker reports a name that differs only in letter case.
    if (library === "attacca" && !isDefault && ATTACCA_NAMES.includes(name.toLowerCase())) continue;
    if (home === library && !isDefault && !NAMESPACES.has(name)) continue;
    // Of the other libraries only some names are listed.
    if (library !== "attacca" && !NAMESPACES.has(name) && home !== "attacca" && !isDefault) continue;
    const way = home ? `Write ${importEdit("", name)!.text}` : whereGiven(name);
    const habit = FOREIGN_NAMES.get(name);
    const problem = isDefault ? "has no default export" : `has no export named "${name}"`;
    if (!way && !habit) continue;
    review.advise(specifier, `"${source.value}" ${problem}. ${way ?? `It ${habit}`}`, {
      error: `has no export named "${isDefault ? "default" : word(name)}"`,
    });
  }
}

/** The likeliest cause comes first. */
function answerTo(review: Review, id: Identifier, unknown: string[]): string {
  const { name } = id;
  const { outline } = review;
  const parent = outline.parentOf(id)!;
  const problem = `${name} is not defined.`;
  // The compiler numbers a name that is declared twice.
  const declared = [...outline.namesAt(id).filter((each) => review.source.includes(each)), ...GLOBALS];

  const taking = takingOf(review, id, name);
  if (taking) return `${name} is not taken from the function's argument. ${taking}`;
  const recased = declared.find((each) => each.toLowerCase() === name.toLowerCase());
  if (recased && (parent.type !== "NewExpression" || !libraryOf(name)) && !NAMESPACES.has(name))
    return `${problem} Capital letters count. Write ${recased}`;
  if (parent.type === "AssignmentExpression" && parent.left === id)
    return `${problem} ${spelling(name, declared) ?? `Declare it first, at the top of the file: let ${name};`}`;

  const isCalled = outline.isCalled(id);
  const habit = FOREIGN_NAMES.get(name);
  if (habit && (isCalled || /[A-Z\d]/.test(name))) return `${name} ${habit}`;
  // Tone's classes are not called without `new`, so Loop(…) is loop(…).
  const isMiscased = isCalled && /^[A-Z]/.test(name) && ATTACCA_NAMES.includes(name.toLowerCase());
  const importing = isMiscased ? undefined : importOf(review, name, unknown);
  if (importing) return `${name} is not imported. ${importing}`;
  if (Object.hasOwn(Math, name)) return `${problem} Write Math.${name}`;
  if (name === "render")
    return `${problem} Join it to the chain with a dot: createVisualisation.setup(…).render()`;
  if (!isCalled && wantsQuotes(review, id, parent))
    return `${problem} If it is text, write it in quotes: "${name}"`;
  const [given, spelt] = [whereGiven(name), spelling(name, declared)];
  return `${problem} ${(isCalled ? (given ?? spelt) : (spelt ?? given)) ?? misspeltApi(review, id) ?? lastResort(name)}`;
}

function spelling(name: string, declared: string[]): string | undefined {
  const right = meant(name, declared);
  return right && `Did you mean ${right}?`;
}

function misspeltApi(review: Review, id: Identifier): string | undefined {
  const right = meant(id.name, [...GIVEN.withRenderer, ...GIVEN.setup, ...LIBRARY_WORDS]);
  if (!right) return undefined;
  const way = takingOf(review, id, right) ?? importOf(review, right, []) ?? whereGiven(right);
  return `Did you mean ${right}? ${way ?? ""}`.trim();
}

const lastResort = (name: string): string =>
  `Declare it first (const ${name} = …), import it if it is in another file, or put it in quotes if it is text.`;

function wantsQuotes({ meanings }: Review, id: Identifier, parent: AnyNode): boolean {
  if (Object.hasOwn(colourNames, id.name) || STEP.test(id.name)) return true;
  if (parent.type === "Property") return keyOf(parent) === "instrument";
  if (parent.type !== "CallExpression" || parent.arguments[0] !== id) return false;
  return /^(loop|instrument|keep|animatable)$/.test(meanings.apiNameOf(parent.callee) ?? "");
}

/** How to get a name from a callback around `place`, if one is given it. */
function takingOf(review: Review, place: AnyNode, name: string): string | undefined {
  for (const callback of review.outline.around(place).filter(isFunction)) {
    const taker = review.meanings.takerOf(callback);
    if (!taker || !GIVEN[taker].includes(name)) continue;
    const [argument] = callback.params;
    if (argument?.type === "Identifier") return `Write ${argument.name}.${name}`;
    const taken =
      argument?.type === "ObjectPattern" ? argument.properties.flatMap((each) => keyOf(each) ?? []) : [];
    return `On line ${review.lineOf(callback)}, write ${headOf(taker, callback, [...new Set([...taken, name])])}`;
  }
  return undefined;
}

function importOf(review: Review, name: string, unknown: string[]): string | undefined {
  const { source, outline } = review;
  if (libraryOf(name) === "attacca") return undefined;
  const edit = importEdit(source, name, unknown);
  // The compiler drops an import that nothing uses, as when its use is misspelt.
  if (!edit || source.includes(edit.text.slice(0, -1))) return undefined;
  const whole = outline.program.body
    .flatMap((node) => (node.type === "ImportDeclaration" ? node.specifiers : []))
    .find(({ local }) => {
      const imported = review.meanings.importOf(local);
      return imported?.name === "*" && imported.library === libraryOf(name);
    });
  if (whole) return `Write ${whole.local.name}${NAMESPACES.has(name) ? "" : `.${name}`}`;
  return edit.to > 0
    ? `On line ${new Lines(source).positionOf(edit.from).line}, write ${edit.text}`
    : `At the top, write ${edit.text}`;
}
