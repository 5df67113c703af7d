import type { Output } from "./output";
import { DefinitionPrinter } from "./print-definitions";
import { COMMA, type ExpressionPrinter, type Forbidden, levelOf } from "./print-expressions";
import { printEnum, printImport, printExportList } from "./print-modules";
import { leaveToEsbuild, type Node } from "./tree";

/** esbuild keeps these between statements too. */
const LEGAL_COMMENT = /^\/[/*]!|@(license|preserve)\b/;

/** Whether an `else` after this statement would be taken for that of an `if` inside it. */
function takesElse(node: Node): boolean {
  if (node.type === "IfStatement") return !node.alternate || takesElse(node.alternate);
  return /^(For|While|Labeled)/.test(node.type) && takesElse(node.body);
}

/** Prints statements. Each ends without a line break. */
export class StatementPrinter {
  readonly #definitions: DefinitionPrinter;
  readonly #expressions: ExpressionPrinter;

  constructor(private readonly out: Output) {
    this.#definitions = new DefinitionPrinter(out, (node) => this.#block(node));
    this.#expressions = this.#definitions.expressions;
  }

  /** Prints each on a new line. `closing` is the offset of what follows the last. */
  lines(statements: Node[], closing?: number): void {
    for (const statement of statements) {
      if (!statement.isAdded) this.#legalComments(statement.start);
      this.#line(statement);
    }
    this.#legalComments(closing);
  }

  #legalComments(offset: number | undefined): void {
    for (const comment of this.out.source
      .commentsBefore(offset ?? -1)
      .filter((each) => LEGAL_COMMENT.test(each))) {
      this.out.newLine();
      this.out.comment(comment);
    }
  }

  #line(node: Node): void {
    const { out } = this;
    out.write("\n");
    const { start } = node.type === "ExportNamedDeclaration" && node.declaration ? node.declaration : node;
    out.indent(start);
    if (node.type !== "ExpressionStatement") out.write("", start);
    this.#print(node);
  }

  #block(node: Node): void {
    const { out } = this;
    out.write("{", node.start);
    out.deeper(() => this.lines(node.body, node.end - 1));
    out.newLine();
    out.write("}", node.end - 1);
  }

  #print(node: Node): void {
    const { out } = this;
    const expressions = this.#expressions;
    switch (node.type) {
      case "EmptyStatement":
        break;
      case "DebuggerStatement":
        out.write("debugger");
        break;
      case "ExpressionStatement":
        out.note("statement");
        expressions.print(node.expression);
        break;
      case "VariableDeclaration":
        this.#variables(node);
        break;
      case "ReturnStatement":
      case "ThrowStatement":
        out.write(`${node.type === "ThrowStatement" ? "throw" : "return"}${node.argument ? " " : ""}`);
        if (node.argument) expressions.onSameLine(node.argument);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        out.write(`${node.type === "BreakStatement" ? "break" : "continue"}${node.label ? " " : ""}`);
        if (node.label) out.write(node.label.name, node.label.start);
        break;
      case "DoWhileStatement":
        out.write("do");
        this.#body(node.body);
        this.#after(node.body);
        this.#head("while", node.test);
        break;
      case "ImportDeclaration":
        printImport(out, node);
        break;
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        out.write("export ");
        if (node.declaration) return this.#print(node.declaration);
        printExportList(out, node);
        break;
      case "ExportDefaultDeclaration":
        out.write("export default ");
        if (node.declaration.type.endsWith("Declaration")) return this.#print(node.declaration);
        out.note("default export");
        expressions.onSameLine(node.declaration, COMMA);
        break;
      default:
        return this.#compound(node);
    }
    out.write(";");
  }

  /** The statements that end without a semicolon. */
  #compound(node: Node): void {
    const { out } = this;
    switch (node.type) {
      case "BlockStatement":
        return this.#block(node);
      case "FunctionDeclaration":
        return this.#definitions.function(node);
      case "ClassDeclaration":
        return this.#definitions.class(node);
      case "Enum":
        return printEnum(out, node);
      case "IfStatement":
        return this.#if(node);
      case "TryStatement":
        return this.#try(node);
      case "SwitchStatement":
        return this.#switch(node);
      case "LabeledStatement":
        out.write(`${node.label.name}:`);
        return this.#body(node.body);
      case "WhileStatement":
        this.#head("while", node.test);
        return this.#body(node.body);
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        this.#forHead(node);
        return this.#body(node.body);
      default:
        leaveToEsbuild(node.type);
    }
  }

  #variables({ kind, declarations }: Node, forbidden?: Forbidden): void {
    const { out } = this;
    out.write(`${kind} `);
    declarations.forEach(({ id, init }: Node, index: number) => {
      if (index > 0) out.write(", ");
      out.takeComments(id.start);
      this.#expressions.print(id);
      if (!init) return;
      out.write(" = ");
      this.#expressions.onSameLine(init, COMMA, forbidden);
    });
  }

  #head(keyword: string, test: Node): void {
    this.out.write(`${keyword} (`);
    this.#expressions.between(test);
    this.out.write(")");
  }

  #forHead(node: Node): void {
    const { out } = this;
    const first = node.init ?? node.left;
    if (
      [first, node.test, node.update, node.right].some(
        (part) => part?.kind === undefined && out.hasComments(part?.start),
      )
    )
      leaveToEsbuild("a comment in the head of a loop");
    out.write(node.await ? "for await (" : "for (");
    if (first?.type === "VariableDeclaration") this.#variables(first, { in: true });
    else if (first) this.#expressions.print(first, 0, { in: true });
    if (node.right) {
      out.write(node.type === "ForInStatement" ? " in " : " of ");
      this.#expressions.print(node.right, node.type === "ForInStatement" ? 0 : COMMA);
    }
    for (const part of node.right ? [] : [node.test, node.update]) {
      out.write("; ");
      if (part) this.#expressions.print(part);
    }
    out.write(")");
  }

  #body(node: Node): void {
    if (node.type !== "BlockStatement" && !node.isOnSameLine) return this.out.deeper(() => this.#line(node));
    this.out.write(" ", node.type === "BlockStatement" ? undefined : node.start);
    this.#print(node);
  }

  /** Leads from a body to the keyword after it. */
  #after(body: Node): void {
    if (body.type === "BlockStatement") this.out.write(" ");
    else this.out.newLine();
  }

  #if({ test, consequent, alternate }: Node): void {
    const { out } = this;
    this.#head("if", test);
    const needsBraces = takesElse(consequent);
    if (needsBraces) {
      out.write(" {");
      out.deeper(() => this.#line(consequent));
      out.newLine();
      out.write("}");
    } else this.#body(consequent);
    if (!alternate) return;
    if (needsBraces) out.write(" ");
    else this.#after(consequent);
    out.write("else");
    if (alternate.type !== "IfStatement") return this.#body(alternate);
    out.write(" ");
    this.#if(alternate);
  }

  #try({ block, handler, finalizer }: Node): void {
    const { out } = this;
    out.write("try ");
    this.#block(block);
    if (handler) {
      out.write(" ");
      out.write("catch ", handler.start);
      if (handler.param) {
        out.takeComments(handler.param.start);
        out.enclosed(true, () => this.#expressions.print(handler.param));
        out.write(" ");
      }
      this.#block(handler.body);
    }
    if (!finalizer) return;
    out.write(" finally ");
    this.#block(finalizer);
  }

  #switch({ discriminant, cases, opening, end }: Node): void {
    const { out } = this;
    this.#head("switch", discriminant);
    out.write(" ");
    out.write("{", opening);
    out.deeper(() => {
      for (const { test, consequent, start } of cases) {
        out.newLine();
        out.comments(start);
        out.write(test ? "case " : "default", start);
        if (test) this.#expressions.print(test, levelOf("&&"));
        out.write(":");
        if (consequent.length === 1 && consequent[0].type === "BlockStatement") this.#body(consequent[0]);
        else out.deeper(() => consequent.forEach((each: Node) => this.#line(each)));
      }
    });
    out.newLine();
    out.write("}", end - 1);
  }
}
