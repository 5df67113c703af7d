import type { AnyNode, Pattern } from "acorn";
import { uncounted } from "../../../../runtime/identity/function-text";
import type { Declaration, Variable } from "../../../../sandbox/protocol/facts";
import { HOOKS } from "../../../../sandbox/protocol/program";
import { identifiersOf } from "../identifiers";
import { type AnyFunction, type Binding, isFunction } from "../outline";
import type { Survey } from "./survey";
import { bare, constantOf, isCall, isClass, lastNameOf, unique } from "./syntax";
import { useOf } from "./usage";

const ALIASES = /^(Identifier|(Member|Conditional)Expression)$/;

/** These call their callback at once, or only until their run ends. */
const PASSING_CALLBACKS = /^(setup|on[A-Z]\w*|atStart|forEach|from|filter|some|every|reduce)$/;

/** The code of a getter, and of a setter if that is wanted. */
export const accessorFor = (name: string, isSettable: boolean): string =>
  isSettable ? `[()=>${name},(${HOOKS}$value)=>{${name}=${HOOKS}$value}]` : `[()=>${name}]`;

/** The functions that are given to `.setup(…)`, or are exported under that name for another file to give. */
export function setUpFunctions({ outline }: Survey): AnyFunction[] {
  const found = outline.nodes.flatMap((node): AnyNode[] => {
    if (node.type === "FunctionDeclaration" && node.id?.name === "setup")
      return outline.parentOf(node)?.type.startsWith("Export") ? [node] : [];
    const isSetUp =
      isCall(node) && node.callee.type === "MemberExpression" && lastNameOf(node.callee) === "setup";
    return isSetUp && node.arguments[0] ? [outline.resolve(node.arguments[0])] : [];
  });
  return unique(found.filter(isFunction)).sort((one, other) => one.start - other.start);
}

function roleOf({ outline }: Survey, { declaration, isAssigned }: Binding, scope: AnyNode): Variable["role"] {
  if (declaration === scope) return "given";
  if (isFunction(declaration) || isClass(declaration)) return isAssigned ? "variable" : "code";
  const [statement, ...outer] = outline.around(declaration);
  if (declaration.type !== "VariableDeclarator" || statement?.type !== "VariableDeclaration") return "given";
  // A `var` in a block or a loop belongs to the whole scope, but is not declared directly in it.
  const holder = outer.find(({ type }) => !type.startsWith("Export"));
  if (holder !== (isFunction(scope) ? scope.body : scope)) return "given";
  const value = declaration.init ? bare(declaration.init) : undefined;
  if (!isAssigned && (isFunction(value) || isClass(value))) return "code";
  return statement.kind === "const" ? "constant" : "variable";
}

function variableFor(survey: Survey, binding: Binding, scope: AnyNode, number: number): Variable {
  const { outline, rewriting } = survey;
  const { id, declaration, isAssigned } = binding;
  // esbuild numbers some names, and adds helpers of its own.
  const name = rewriting.wordAt(id);
  const isWritten = name !== "" && id.name.startsWith(name);
  const role = isWritten ? roleOf(survey, binding, scope) : "given";
  const isDeclarator = declaration.type === "VariableDeclarator";
  return {
    ...rewriting.positionOf(id),
    name: isWritten ? name : id.name,
    local: id.name,
    scope: number,
    role,
    // Another file may assign what this one imports.
    isAssigned: isAssigned || Boolean(survey.importedFrom(id)?.startsWith(".")),
    isAlias:
      isDeclarator && (declaration.id !== id || !declaration.init || ALIASES.test(declaration.init.type)),
    fresh:
      isDeclarator &&
      (rewriting.isMarked(outline.parentOf(declaration)!, "fresh") ||
        rewriting.isMarked(declaration, "fresh") ||
        rewriting.isLineMarked(rewriting.positionOf(declaration, "end").line, "fresh")),
    outline: role === "given" ? 0 : survey.outlines.of(declaration),
    needs: [],
    uses: role === "given" ? [] : unique(binding.uses.map((use) => useOf(survey, use))),
  };
}

/** Whether a function can run only while its own run is in charge. Old code that calls one by name gets the new one. */
function endsWithRun(survey: Survey, code: AnyNode): boolean {
  const { outline } = survey;
  const isOnlyUsed = (use: AnyNode): boolean => {
    const parent = outline.parentOf(use);
    return (
      isCall(parent) && (parent.callee === use || PASSING_CALLBACKS.test(lastNameOf(parent.callee) ?? ""))
    );
  };
  const parent = outline.parentOf(code)!;
  const name =
    code.type === "FunctionDeclaration" ? code.id : parent.type === "VariableDeclarator" && parent.id;
  if (!name) return isOnlyUsed(code);
  const isTopLevel = outline.bindingsIn(outline.program).includes(outline.bindingOf(name)!);
  const isExported = outline.around(code).some(({ type }) => type.startsWith("Export"));
  return isTopLevel && !isExported && outline.bindingOf(name)!.uses.every(isOnlyUsed);
}

/** A number that no code can read after its run stays a real constant, which makes loops over it faster. */
function staysConstant(survey: Survey, { declaration, uses }: Binding): boolean {
  const { outline } = survey;
  const isNumber =
    declaration.type === "VariableDeclarator" && typeof constantOf(declaration.init) === "number";
  const isExported = outline.around(declaration).some(({ type }) => type.startsWith("Export"));
  const mayOutlive = (outer: AnyNode): boolean =>
    isClass(outer) || (isFunction(outer) && !endsWithRun(survey, outer));
  return isNumber && !isExported && !uses.some((use) => outline.around(use).some(mayOutlive));
}

/** A swap can set a constant too, so that code which outlives its run finds the next run's. */
function makeSettable(survey: Survey, { id, declaration }: Binding): boolean {
  const { outline, rewriting } = survey;
  const statement = outline.parentOf(declaration);
  if (statement?.type === "ImportDeclaration") return false;
  if (declaration.type === "FunctionExpression") return declaration.id !== id;
  if (statement?.type !== "VariableDeclaration" || statement.kind === "let" || statement.kind === "var")
    return true;
  // The user's own assignment to a constant must still fail.
  const names = statement.declarations.flatMap((each) => identifiersOf(each.id));
  if (statement.kind !== "const" || names.some((name) => outline.bindingOf(name)!.isAssigned)) return false;
  if (names.every((name) => staysConstant(survey, outline.bindingOf(name)!))) return false;
  rewriting.text.update(statement.start, statement.start + "const".length, "let  ");
  return true;
}

/** Adds the variables to the survey, and has each `setup` offer its own. Returns the code of the top level's accessors. */
export function findVariables(survey: Survey, setUps: AnyFunction[]): string {
  const { outline, variables } = survey;
  const [topLevel] = [outline.program, ...setUps].map((scope, number) => {
    const first = variables.size;
    const bindings = [scope, ...(isFunction(scope) ? [scope.body] : [])].flatMap((each) =>
      outline.bindingsIn(each),
    );
    for (const binding of bindings)
      variables.set(binding, { ...variableFor(survey, binding, scope, number), index: variables.size });
    const accessors = `[${bindings.map((each) => accessorFor(each.id.name, makeSettable(survey, each))).join()}]`;
    if (number > 0) survey.prologues.set(scope, `${HOOKS}.exposeSetUp(${first},${accessors});`);
    return accessors;
  });
  for (const [{ declaration }, variable] of variables)
    if (variable.role !== "given") variable.needs = survey.variablesIn(declaration);
  return topLevel!;
}

/** Tells the runtime of each assignment to a variable, so that the code of earlier runs sees it. */
export function announceAssignments(survey: Survey): void {
  for (const node of survey.outline.nodes) {
    if (node.type !== "AssignmentExpression" && node.type !== "UpdateExpression") continue;
    const target = node.type === "UpdateExpression" ? node.argument : node.left;
    for (const id of identifiersOf(target as Pattern)) {
      const variable = survey.variableOf(id);
      if (variable && variable.role !== "given" && survey.functionAround(node))
        survey.rewriting.wrap(node, uncounted(`${HOOKS}.stored(${variable.index},`), uncounted(")"));
    }
  }
}

/** The keys that are written in `withState({ … })`. */
export function stateKeys({ outline, rewriting }: Survey): Declaration[] {
  return outline.nodes.flatMap((node) => {
    const state = isCall(node) && lastNameOf(node.callee) === "withState" ? node.arguments[0] : undefined;
    if (state?.type !== "ObjectExpression") return [];
    return state.properties.flatMap((part) => {
      const name = lastNameOf(part);
      return name === undefined
        ? []
        : { name, fresh: rewriting.isMarked(part, "fresh"), ...rewriting.positionOf(part) };
    });
  });
}
