import type { AnyNode, Class, ObjectExpression } from "acorn";
import type { Field, Maker } from "../../../../sandbox/protocol/facts";
import { groupBy } from "../../../../sandbox/protocol/group-by";
import { PRIVATE_PREFIX } from "../../../../sandbox/protocol/program";
import { type AnyFunction, isFunction } from "../outline";
import type { Excerpts } from "./excerpts";
import type { Survey } from "./survey";
import { bare, type Call, isCall, isClass, lastNameOf } from "./syntax";

type Initial = [key: string, value: AnyNode];

const UNSTEADY = /^((Call|New|Update|Assignment|This|Object|Array|TaggedTemplate|\w*Function)Expression)$/;
const KEEPERS = /^(push|unshift|add|set|splice)$/;

export function constructorOf({ body }: Class): AnyFunction | undefined {
  const method = body.body.find((part) => part.type === "MethodDefinition" && part.kind === "constructor");
  return method && "value" in method ? (method.value as AnyFunction) : undefined;
}

/** The `this.key = value` that are written directly in a constructor. */
function assignedIn(constructor: AnyFunction | undefined): Initial[] {
  if (constructor?.body.type !== "BlockStatement") return [];
  return constructor.body.body.flatMap((statement): Initial[] => {
    const node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (
      node?.type !== "AssignmentExpression" ||
      node.operator !== "=" ||
      node.left.type !== "MemberExpression"
    )
      return [];
    const key = node.left.object.type === "ThisExpression" ? lastNameOf(node.left) : undefined;
    return key === undefined ? [] : [[key, node.right]];
  });
}

/** Finds how classes and object literals give fields their first values, for the objects that earlier runs made. */
export class Makers {
  readonly all: Maker[] = [];
  /** Each class's index. */
  readonly indexes = new Map<AnyNode, number>();
  /** By the function or class that they call. */
  readonly #calls: Map<AnyNode, Call[]>;

  constructor(
    private readonly survey: Survey,
    private readonly excerpts: Excerpts,
  ) {
    const { outline } = survey;
    this.#calls = groupBy(outline.nodes.filter(isCall), ({ callee }) => outline.resolve(callee));
    for (const node of outline.nodes) {
      if (isClass(node)) this.indexes.set(node, this.#addClass(node));
      else if (node.type === "ObjectExpression" && this.#mayBeSpawned(node)) this.#addLiteral(node);
    }
    for (const [{ values }, variable] of survey.variables) {
      const [value] = values;
      if (variable.role === "code" && isFunction(value) && this.#callsOf(value).length > 0)
        variable.maker = this.#add(value, assignedIn(value), value);
    }
  }

  #addClass(node: Extract<AnyNode, Class>): number {
    const constructor = constructorOf(node);
    const declared = node.body.body.flatMap((part): Initial[] => {
      const key = lastNameOf(part);
      return part.type === "PropertyDefinition" && !part.static && part.value && key
        ? [[key, part.value]]
        : [];
    });
    return this.#add(node, [...declared, ...assignedIn(constructor)], constructor);
  }

  #addLiteral(node: ObjectExpression): void {
    const initials = node.properties.flatMap((part): Initial[] => {
      const key = lastNameOf(part);
      if (part.type !== "Property" || key === undefined || part.kind !== "init") return [];
      return [[key, part.method ? part : part.value]];
    });
    if (initials.length === 0 || initials.length < node.properties.length) return;
    const within = this.survey.functionAround(node) as AnyFunction;
    const index = this.#add(node, initials, within);
    this.all[index]!.keys = initials.map(([key]) => key);
  }

  /** The options that a frame gives to a drawing tool are most of a sketch's literals, and are never state. */
  #mayBeSpawned(node: AnyNode): boolean {
    const parent = this.survey.outline.parentOf(node);
    if (!this.survey.functionAround(node)) return false;
    return !isCall(parent) || KEEPERS.test(lastNameOf(parent.callee) ?? "");
  }

  #add(node: AnyNode, initials: Initial[], taker: AnyFunction | undefined): number {
    const keyFor = (key: string): string =>
      key.startsWith("#") && isClass(node)
        ? `${PRIVATE_PREFIX}${this.survey.titleOf(node)}$${key.slice(1)}`
        : key;
    const fields = initials.flatMap(([key, value]): Field[] => {
      const excerpt = this.excerpts.describe(value);
      if (!excerpt) return [];
      const parameters: Field["parameters"] = {};
      let isSteady = this.#isSteady(value);
      for (const { name } of excerpt.locals.filter((local) => local.name !== "this")) {
        const [field] =
          initials.find(
            ([other, given]) => other !== key && given.type === "Identifier" && given.name === name,
          ) ?? [];
        const usual = taker && this.#usualValue(isClass(node) ? node : taker, taker, name);
        if (field === undefined && !usual) return [];
        const ofUsual = usual && this.excerpts.add(usual, this.excerpts.describe(usual)!);
        parameters[name] = { field: field && keyFor(field), excerpt: ofUsual };
        isSteady &&= usual !== undefined && this.#isSteady(usual);
      }
      const call = bare(value);
      const kind =
        isCall(call) && lastNameOf(call.callee) === "bind" ? "bound" : isSteady ? "steady" : undefined;
      return [{ key: keyFor(key), excerpt: this.excerpts.add(value, excerpt), parameters, kind }];
    });
    return this.all.push({ ...this.survey.landmarkOf(node), fields }) - 1;
  }

  #isSteady(value: AnyNode): boolean {
    const varies = (node: AnyNode): boolean =>
      UNSTEADY.test(node.type) ||
      (node.type === "MemberExpression" && node.computed) ||
      this.survey.outline.bindingOf(node)?.isAssigned === true;
    return !this.survey.within(value).some(varies);
  }

  #callsOf(made: AnyNode, type = "NewExpression"): AnyNode[][] {
    return (this.#calls.get(made) ?? []).filter((call) => call.type === type).map((call) => call.arguments);
  }

  /** What every call gives for a parameter, or else its default, if that needs nothing from its surroundings. */
  #usualValue(made: AnyNode, taker: AnyFunction, name: string): AnyNode | undefined {
    const index = taker.params.findIndex(
      (each) => lastNameOf(each.type === "AssignmentPattern" ? each.left : each) === name,
    );
    const parameter = taker.params[index];
    if (!parameter) return undefined;
    const given = [...this.#callsOf(made), ...this.#callsOf(made, "CallExpression")].map(
      (list) => list[index],
    );
    const texts = new Set(given.map((argument) => argument && this.survey.texts.of(argument)));
    const candidates = [
      texts.size === 1 ? given[0] : undefined,
      parameter.type === "AssignmentPattern" ? parameter.right : undefined,
    ];
    return candidates.find(
      (node) => node && node.type !== "SpreadElement" && this.excerpts.describe(node)?.locals.length === 0,
    );
  }
}
