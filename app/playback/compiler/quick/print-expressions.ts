import { escaped, numeral, quoted } from "./literals";
import type { Output } from "./output";
import { leaveToEsbuild, type Node } from "./tree";

/** From the loosest to the tightest. */
const LEVELS =
  "lowest,comma,yield,assign,condition,??,||,&&,|,^,&,== != === !==,< > <= >= in instanceof,<< >> >>>,+ -,* / %,**,prefix,postfix,new,call";
const LEVEL_OF = new Map(
  LEVELS.split(",").flatMap((names, level) => names.split(" ").map((name) => [name, level] as const)),
);
export const levelOf = (name: string): number => LEVEL_OF.get(name === "," ? "comma" : name)!;
export const COMMA = levelOf("comma");
const [ASSIGN, CONDITION, PREFIX] = [levelOf("assign"), levelOf("condition"), levelOf("prefix")];
const [POSTFIX, NEW, CALL] = [levelOf("postfix"), levelOf("new"), levelOf("call")];

/** What would be misread at the place of an expression, so that it needs parentheses. */
export interface Forbidden {
  in?: boolean;
  call?: boolean;
  chain?: boolean;
}

/** The parts of expressions that hold statements, or that patterns share. */
export interface Definitions {
  function(node: Node): void;
  arrow(node: Node, forbidden: Forbidden): void;
  class(node: Node): void;
  member(node: Node): void;
}

export const nameOf = ({ binding, name }: Node): string => binding?.name ?? name;

/** Prints expressions and patterns. One gets parentheses if it binds no tighter than the `level` of its place. */
export class ExpressionPrinter {
  constructor(
    private readonly out: Output,
    private readonly definitions: Definitions,
  ) {}

  print(node: Node, level = 0, forbidden: Forbidden = {}): void {
    const { out, definitions } = this;
    out.comments(node.start);
    switch (node.type) {
      case "Identifier":
      case "PrivateIdentifier":
        return out.write(nameOf(node), node.start);
      case "ThisExpression":
      case "Super":
        return out.write(node.type === "Super" ? "super" : "this", node.start);
      case "MetaProperty":
        return out.write(`${node.meta.name}.${node.property.name}`, node.start);
      case "Literal":
        return out.write(node.regex ? node.raw : node.raw.replaceAll("_", ""), node.start);
      case "Constant":
      case "Text":
        if (node.type === "Text") this.#text(node);
        else this.#constant(node, level);
        return out.write(node.member ? ` /* ${node.member} */` : "");
      case "TaggedTemplateExpression":
        this.print(node.tag, POSTFIX, { chain: true, call: forbidden.call });
        return this.#text(node.quasi);
      case "SpreadElement":
      case "RestElement":
        out.write("...", node.start);
        return this.print(node.argument, COMMA);
      case "AssignmentPattern":
        this.print(node.left, COMMA);
        out.write(" = ");
        return this.onSameLine(node.right, COMMA);
      case "ArrayExpression":
      case "ArrayPattern":
        out.write("", node.start);
        return this.#list("[]", node, node.elements);
      case "ObjectExpression":
      case "ObjectPattern":
        return out.enclosed(out.isAt("statement", "arrow body"), () => {
          const { properties: items, closing, isMultiLine } = node;
          out.write("", node.start);
          out.list("{}", { items, closing, isMultiLine, isPadded: true }, (each) => definitions.member(each));
        });
      case "FunctionExpression":
        return out.enclosed(node.isParenthesized || out.isAt("statement", "default export"), () =>
          definitions.function(node),
        );
      case "ClassExpression":
        return out.enclosed(out.isAt("statement", "default export"), () => definitions.class(node));
      case "ArrowFunctionExpression": {
        const isEnclosed = node.isParenthesized || level >= ASSIGN;
        return out.enclosed(isEnclosed, () => definitions.arrow(node, { in: forbidden.in && !isEnclosed }));
      }
      case "ChainExpression":
        return out.enclosed(Boolean(forbidden.chain), () =>
          this.print(node.expression, forbidden.chain ? 0 : level),
        );
      case "MemberExpression":
        return this.#member(node, forbidden);
      case "CallExpression":
      case "NewExpression":
        return this.#call(node, level, forbidden);
      case "ImportExpression":
        return out.enclosed(level >= NEW || Boolean(forbidden.call), () => {
          out.write("import", node.start);
          if (node.source.type !== "Text" || out.hasComments(node.source.start))
            leaveToEsbuild("a computed import");
          out.enclosed(true, () => this.print(node.source));
        });
      case "ConditionalExpression":
        return out.enclosed(level >= CONDITION, () => {
          const inner = { in: forbidden.in && level < CONDITION };
          this.print(node.test, CONDITION, inner);
          out.write(" ? ");
          this.onSameLine(node.consequent, levelOf("yield"));
          out.write(" : ");
          this.onSameLine(node.alternate, levelOf("yield"), inner);
        });
      case "YieldExpression":
        return out.enclosed(level >= ASSIGN, () => {
          out.write(`yield${node.delegate ? "*" : ""}${node.argument ? " " : ""}`, node.start);
          if (node.argument) this.onSameLine(node.argument, levelOf("yield"));
        });
      case "AwaitExpression":
      case "UnaryExpression":
      case "UpdateExpression":
        return this.#unary(node, level);
      case "AssignmentExpression":
      case "BinaryExpression":
      case "LogicalExpression":
        return this.#binary(node, level, forbidden);
      default:
        leaveToEsbuild(node.type);
    }
  }

  /** For a place where a comment must not break the line, such as after `return`. */
  onSameLine(node: Node, level = 0, forbidden: Forbidden = {}): void {
    const { out } = this;
    const print = (): void => this.print(node, level, forbidden);
    if (out.hasComments(node.start)) return out.enclosed(true, () => out.apart(print));
    out.note("same line");
    print();
  }

  /** Prints what stands alone between brackets. */
  between(node: Node, closing?: number): void {
    const { out } = this;
    if (!out.hasComments(node.start) && !out.hasComments(closing)) return this.print(node);
    out.apart(() => {
      this.print(node);
      out.closingComments(closing);
    });
  }

  #list(brackets: string, { closing, isMultiLine }: Node, items: Node[]): void {
    this.out.list(brackets, { items, closing, isMultiLine }, (item) => this.print(item, COMMA));
  }

  #constant({ value, start }: Node, level: number): void {
    const isNegative = value < 0 || Object.is(value, -0);
    const text = typeof value === "number" ? numeral(Math.abs(value)) : String(value ?? "null");
    this.out.enclosed((isNegative || value === undefined) && level >= PREFIX, () =>
      this.out.write(value === undefined ? "void 0" : isNegative ? `-${text}` : text, start),
    );
  }

  #text({ parts, expressions, closings, isTemplate, isTagged, start }: Node): void {
    const { out } = this;
    if (!isTemplate) return out.write(quoted(parts[0], true), start);
    out.write("`", isTagged ? undefined : start);
    parts.forEach((part: string, index: number) => {
      out.write(isTagged ? part : escaped(part, "`"));
      if (index === expressions.length) return;
      out.write("${");
      this.print(expressions[index]);
      out.write("}", closings[index]);
    });
    out.write("`");
  }

  #member({ object, property, optional, computed, closing }: Node, { call }: Forbidden): void {
    const { out } = this;
    this.print(object, POSTFIX, { call, chain: !optional });
    if (optional) out.write("?.");
    if (computed) {
      out.write("[");
      this.between(property, closing);
      return out.write("]", closing);
    }
    const isWhole = typeof object.value === "number" && !object.member && /^\d+$/.test(numeral(object.value));
    if (!optional) out.write(isWhole && out.text.at(-1) !== ")" ? " ." : ".");
    out.write(nameOf(property), property.start);
  }

  #call(node: Node, level: number, forbidden: Forbidden): void {
    const { out } = this;
    const isNew = node.type === "NewExpression";
    const isTooLoose = isNew ? level >= CALL : level >= NEW || Boolean(forbidden.call);
    out.enclosed(isTooLoose || (node.isPure && level >= POSTFIX), () => {
      if (node.isPure) out.aside(() => out.write("/* @__PURE__ */ ", node.start));
      if (isNew) out.write("new ", node.start);
      this.print(node.callee, isNew ? NEW : POSTFIX, { call: isNew, chain: !node.optional });
      if (node.optional) out.write("?.");
      for (const { type, start } of node.arguments) if (type === "SpreadElement") out.takeComments(start);
      this.#list("()", node, node.arguments);
    });
  }

  #unary({ operator = "await", prefix = true, argument, start }: Node, level: number): void {
    const { out } = this;
    out.enclosed(level >= (prefix ? PREFIX : POSTFIX), () => {
      if (!prefix) {
        this.print(argument, POSTFIX - 1);
        return out.write(operator);
      }
      const isDoubled = /^[-+]$/.test(operator) && argument.prefix && argument.operator.startsWith(operator);
      out.write(operator + (isDoubled || /\w/.test(operator) ? " " : ""), start);
      this.print(argument, PREFIX - 1);
    });
  }

  #binary({ type, operator, left, right }: Node, level: number, forbidden: Forbidden): void {
    const { out } = this;
    const own = type === "AssignmentExpression" ? ASSIGN : levelOf(operator);
    const isEnclosed =
      level >= own ||
      (operator === "in" && Boolean(forbidden.in)) ||
      (left.type.startsWith("Object") && out.isAt("statement", "arrow body"));
    const groupsRight = own === ASSIGN || operator === "**";
    const levelFor = (side: Node, isLoose: boolean): number => {
      if (operator === "??" && (side.operator === "||" || side.operator === "&&")) return PREFIX;
      const hasSign = /^(Unary|Await|Constant)/.test(side.type);
      if (operator === "**" && side === left && hasSign) return CALL;
      return isLoose || operator === "," ? own - 1 : own;
    };
    out.enclosed(isEnclosed, () => {
      const inner = { in: forbidden.in && !isEnclosed };
      this.print(left, levelFor(left, !groupsRight), inner);
      out.write(operator === "," ? ", " : ` ${operator} `);
      this.print(right, levelFor(right, groupsRight), inner);
    });
  }
}
