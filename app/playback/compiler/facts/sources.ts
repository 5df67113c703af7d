import type { AnyNode } from "acorn";
import type { Source } from "../../../../sandbox/protocol/facts";
import { identifiersOf } from "../identifiers";
import { isFunction } from "../outline";
import type { Branches } from "./branches";
import { constructorOf } from "./makers";
import { findOwnLoops } from "./own-loops";
import type { StartFinder } from "./starting";
import type { Survey } from "./survey";
import { bare, isCall, isClass, lastNameOf, unique } from "./syntax";
import { combine } from "./text-hashes";

export const ADDING_METHODS = /^(push|unshift|add|set|splice|fill|copy|addScaledVector)$/;
const CHANGES = /^(Assignment|Update|Call)Expression$/;
const STAGE_SIZE = /^(width|height|center|(inner|client|offset)(Width|Height)|devicePixelRatio|aspect)$/;
/** `Math.random` and the clocks of `draws.ts` are left out, since a set-up is given their values again. */
const CHANCE = /rand|shuffle|uuid|^(now|immediate)$/i;
const GIVEN_AGAIN = /^(Math|Date|performance)$/;

/** The names along a member, such as "ball" and "x" in `ball.x`. */
function namesAlong(survey: Survey, target: AnyNode): string[] {
  const node = bare(target);
  const own = survey.nameOf(node) ?? [];
  if (node.type === "MemberExpression") return [...namesAlong(survey, node.object), own].flat();
  return node.type.endsWith("Pattern")
    ? identifiersOf(node as never).map((id) => survey.nameOf(id)!)
    : [own].flat();
}

/** The names that a node gives a value to, each with the code of that value. */
function* valuesGivenBy(survey: Survey, node: AnyNode): Generator<[names: string[], value: AnyNode]> {
  const parent = survey.outline.parentOf(node);
  if (node.type === "VariableDeclarator" && node.init) yield [namesAlong(survey, node.id), node.init];
  else if (node.type === "AssignmentExpression" || node.type === "AssignmentPattern")
    yield [namesAlong(survey, node.left), node.right];
  else if (node.type === "UpdateExpression") yield [namesAlong(survey, node.argument), node];
  else if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration")
    yield [namesAlong(survey, node.left.declarations[0]!.id), node.right];
  else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
    yield [[survey.titleOf(node) ?? "default"], node];
  else if (node.type === "MethodDefinition" && node.kind === "constructor")
    yield [[survey.titleOf(survey.outline.parentOf(parent!)!) ?? []].flat(), node.value];
  else if ("key" in node && node.value && parent?.type !== "ObjectPattern")
    yield [[lastNameOf(node) ?? []].flat(), node.value];
  else if (isCall(node)) {
    const { callee } = node;
    if (callee.type === "MemberExpression" && ADDING_METHODS.test(lastNameOf(callee) ?? ""))
      for (const argument of node.arguments) yield [namesAlong(survey, callee.object), argument];
    const called = survey.outline.resolve(callee);
    const taker = isClass(called) ? constructorOf(called) : called;
    if (!isFunction(taker)) return;
    for (const [index, argument] of node.arguments.entries())
      yield [identifiersOf(taker.params[index] ?? null).map(({ name }) => name), argument];
  }
}

function noiseIn(survey: Survey, nodes: AnyNode[]): Source["noise"] {
  const isChance = (node: AnyNode): boolean => {
    if (!isCall(node) || !CHANCE.test(lastNameOf(node.callee) ?? "")) return false;
    if (node.callee.type === "MemberExpression")
      return !GIVEN_AGAIN.test(lastNameOf(node.callee.object) ?? "");
    return !isFunction(survey.outline.resolve(node.callee));
  };
  const isSize = (node: AnyNode): boolean => !("key" in node) && STAGE_SIZE.test(survey.nameOf(node) ?? "");
  return [
    ...(nodes.some(isSize) ? (["stage"] as const) : []),
    ...(nodes.some(isChance) ? (["chance"] as const) : []),
  ];
}

/** Where each name gets its values from. Names count alike whatever their scope, which errs towards too many sources. */
export function findSources(survey: Survey, branches: Branches, starts: StartFinder): Source[] {
  const sources = new Map<string, Source>();
  const ownLoops = findOwnLoops(survey);
  for (const node of survey.outline.nodes) {
    for (const [names, value] of valuesGivenBy(survey, node)) {
      const inside = survey.within(value);
      const isCode = isFunction(bare(value)) || isClass(bare(value));
      const starting = isCode ? starts.in(value) : undefined;
      // A function's arguments are part of the code that calls it.
      const needs = starting
        ? [...survey.variablesIn(value), ...starting.calls]
        : inside.flatMap((each) => ("key" in each ? [] : (survey.nameOf(each) ?? [])));
      const noise = noiseIn(survey, inside)!;
      const branch = branches.around(node);
      const isPlaying =
        ownLoops.size > 0 && CHANGES.test(node.type) && ownLoops.has(survey.functionAround(node));
      for (const name of names) {
        const source = sources.get(`${branch} ${isPlaying} ${name}`) ?? {
          name,
          branch,
          outline: 0,
          needs: [],
        };
        sources.set(`${branch} ${isPlaying} ${name}`, source);
        source.outline = combine(source.outline, survey.outlines.of(value));
        if (isPlaying) source.isPlaying = true;
        if (needs.length > 0) source.needs = unique([...source.needs, ...needs]);
        if (noise.length > 0) source.noise = unique([...(source.noise ?? []), ...noise]);
        // A class's methods have sources of their own, and making an instance calls none of them.
        if (starting?.starts && !isClass(bare(value))) source.starts = true;
        if (starting?.calls.length && !isClass(bare(value)))
          source.calls = unique([...(source.calls ?? []), ...starting.calls]);
      }
    }
  }
  // The options of a drawing call are the most common names, and nothing reads them back.
  const read = new Set(
    survey.outline.nodes.flatMap((node) => ("key" in node ? [] : (survey.nameOf(node) ?? []))),
  );
  const kept = [...sources.values()].filter(({ name }) => read.has(name));
  const known = new Set(kept.map(({ name }) => name));
  const variables = new Set([...survey.variables.values()].map(({ name }) => name));
  return kept.map((each) => ({
    ...each,
    needs: each.needs.filter((name) => known.has(name) || variables.has(name)),
  }));
}
