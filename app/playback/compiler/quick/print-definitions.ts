import { quoted } from "./literals";
import type { Output } from "./output";
import {
  COMMA,
  type Definitions,
  ExpressionPrinter,
  type Forbidden,
  levelOf,
  nameOf,
} from "./print-expressions";
import { leaveToEsbuild, type Node } from "./tree";

/** Prints functions, classes, and the members of classes, objects and patterns. */
export class DefinitionPrinter implements Definitions {
  readonly expressions: ExpressionPrinter;

  constructor(
    private readonly out: Output,
    private readonly block: (node: Node) => void,
  ) {
    this.expressions = new ExpressionPrinter(out, this);
  }

  function(node: Node): void {
    const { async, generator, id } = node;
    this.out.write(`${async ? "async " : ""}function${generator ? "* " : id ? " " : ""}`, node.start);
    if (id) this.out.write(nameOf(id), id.start);
    this.#signatureAndBody(node);
  }

  arrow(node: Node, forbidden: Forbidden): void {
    const { out } = this;
    out.write(node.async ? "async " : "", node.start);
    this.#parameters(node);
    out.write(" => ");
    if (node.body.type === "BlockStatement") return this.block(node.body);
    out.note("arrow body");
    this.expressions.onSameLine(node.body, COMMA, forbidden);
  }

  class({ id, superClass, body, start }: Node): void {
    const { out } = this;
    out.write("class ", start);
    if (id) out.write(`${nameOf(id)} `, id.start);
    if (superClass) {
      out.write("extends ");
      this.expressions.print(superClass, levelOf("postfix"));
      out.write(" ");
    }
    out.write("{", body.start);
    out.deeper(() => {
      for (const member of body.body) {
        out.newLine();
        if (member.isAdded) out.takeComments(member.start);
        this.member(member);
        if (member.type === "PropertyDefinition") out.write(";");
      }
      out.closingComments(body.end - 1);
    });
    out.newLine();
    out.write("}", body.end - 1);
  }

  member(node: Node): void {
    const { out, expressions } = this;
    const { type, key, value, kind, computed, start } = node;
    out.comments(start);
    if (node.argument) return expressions.print(node);
    if (node.static || type === "StaticBlock") out.write("static ", start);
    if (type === "StaticBlock") return this.block({ ...node, start: out.source.find("{", start) });

    const isAccessor = kind === "get" || kind === "set";
    const isMethod = isAccessor || node.method || type === "MethodDefinition";
    if (isAccessor) out.write(`${kind} `, start);
    if (isMethod && value.async) out.write("async ", start);
    if (isMethod && value.generator) out.write("*", start);

    const target = value?.type === "AssignmentPattern" ? value.left : value;
    if (node.isInPattern && out.hasComments(target.start)) leaveToEsbuild("a comment inside a pattern");
    const isShort =
      type === "Property" &&
      !computed &&
      key.type === "Identifier" &&
      target.type === "Identifier" &&
      nameOf(target) === key.name &&
      (key.name !== "__proto__" || node.shorthand) &&
      !out.hasComments(target.start);
    if (isShort) {
      out.write("", key.start);
      return expressions.print({ ...value, start: key.start });
    }

    if (computed) {
      out.write("[", out.source.find("[", start));
      if (key.operator === ",") out.enclosed(true, () => expressions.print(key));
      else expressions.between(key, node.closing);
      out.write("]", node.closing);
    } else if (key.type === "Text") out.write(quoted(key.parts[0]), key.start);
    else {
      out.takeComments(key.start);
      expressions.print(key);
    }
    if (isMethod) return this.#signatureAndBody(value);
    if (!value) return;
    out.write(type === "Property" ? ": " : " = ");
    expressions.onSameLine(value, COMMA);
  }

  #signatureAndBody(node: Node): void {
    this.#parameters(node);
    this.out.write(" ");
    this.block(node.body);
  }

  #parameters({ params }: Node): void {
    const { out } = this;
    out.write("(");
    params.forEach((parameter: Node, index: number) => {
      if (index > 0) out.write(", ");
      out.takeComments(parameter.start);
      if (parameter.type === "RestElement") out.write("...");
      this.expressions.print(parameter.argument ?? parameter, COMMA);
    });
    out.write(")");
  }
}
