import type { AnyNode } from "acorn";
import { uncounted } from "../../../../runtime/identity/function-text";
import type { Branch } from "../../../../sandbox/protocol/facts";
import { branchVariable, HOOKS } from "../../../../sandbox/protocol/program";
import { isFunction } from "../outline";
import type { Range } from "../rewriting";
import type { Survey } from "./survey";
import { contains, isLoop } from "./syntax";
import { combine } from "./text-hashes";

/** Finds a file's branches, and has each note that it ran. */
export class Branches {
  readonly #ranges: Range[];
  /** By the node that a branch starts with. */
  readonly #indexes = new Map<AnyNode, number>();

  constructor(private readonly survey: Survey) {
    const { outline, rewriting } = survey;
    this.#ranges = [{ start: 0, end: rewriting.text.original.length }];
    const jumping = this.#statementsThatMayJump();
    for (const node of outline.nodes) {
      if (isFunction(node))
        survey.prologues.set(node, `${survey.prologues.get(node) ?? ""}${this.#add(node.body)};`);
      else if (isLoop(node) || node.type === "CatchClause") this.#addStatement(node.body);
      else if (node.type === "IfStatement")
        for (const side of [node.consequent, node.alternate]) this.#addStatement(side);
      else if (node.type === "ConditionalExpression")
        for (const side of [node.consequent, node.alternate]) this.#addExpression(side);
      else if (node.type === "LogicalExpression") this.#addExpression(node.right);
      else if (node.type === "AssignmentExpression" && /^(&&|\|\||\?\?)=/.test(node.operator))
        this.#addExpression(node.right);
      // What follows a `?.` may be skipped, and has no place for a note. So it never counts as having run.
      else if (node.type === "ChainExpression") this.#ranges.push(node);
      else if (node.type === "SwitchCase")
        this.#addRests(node.consequent, (before) => !before || jumping.has(before));
      else if (node.type === "BlockStatement") this.#addRests(node.body, (before) => jumping.has(before));
    }
  }

  /** The index of the branch that a node lies in. */
  around(node: AnyNode): number {
    for (let inner: AnyNode | undefined = node; inner; inner = this.survey.outline.parentOf(inner)) {
      const index = this.#indexes.get(inner);
      if (index !== undefined) return index;
    }
    return 0;
  }

  /** The code that declares the branches' variables. */
  declarations(): string {
    const names = this.#ranges.map((_, index) => branchVariable(index));
    const cleared = names.map((name) => `${name}=0`).join();
    return `var ${cleared};${HOOKS}.exposeBranches(()=>[${names.join()}],()=>{${cleared}});${names[0]}=1;`;
  }

  list(): Branch[] {
    const { texts, rewriting } = this.survey;
    const all = this.#ranges.map(({ start, end }) => ({ start, end, text: 0, textFrom: start }));
    const open: typeof all = [];
    for (const branch of all.toSorted((one, other) => one.start - other.start || other.end - one.end)) {
      while (open.length > 0 && !contains(open.at(-1)!, branch)) open.pop();
      const outer = open.at(-1);
      if (outer) {
        outer.text = combine(outer.text, texts.of({ start: outer.textFrom, end: branch.start }));
        outer.textFrom = branch.end;
      }
      open.push(branch);
    }
    return all.map(({ start, end, text, textFrom }, index) => ({
      from: index === 0 ? 0 : rewriting.offsetOf({ start, end }),
      to: index === 0 ? rewriting.source.length : rewriting.offsetOf({ start, end: end - 1 }, "end"),
      text: combine(text, texts.of({ start: textFrom, end })),
    }));
  }

  /** Returns the code that notes it. */
  #add(first: AnyNode, end = first.end): string {
    const index = this.#ranges.push({ start: first.start, end }) - 1;
    // A rest's first statement may be a branch of its own, which is then the innermost.
    if (!this.#indexes.has(first)) this.#indexes.set(first, index);
    return `${branchVariable(index)}=1`;
  }

  #addStatement(node: AnyNode | null | undefined): void {
    if (!node) return;
    const { rewriting } = this.survey;
    if (node.type === "BlockStatement")
      rewriting.text.appendLeft(node.start + 1, uncounted(`${this.#add(node)};`));
    else rewriting.wrap(node, uncounted(`{${this.#add(node)};`), uncounted("}"));
  }

  #addExpression(node: AnyNode): void {
    // In brackets, a function would not get the name of what it is assigned to.
    if (node.type === "Literal" || isFunction(node)) return;
    this.survey.rewriting.wrap(node, uncounted(`(${this.#add(node)},`), uncounted(")"));
  }

  /** What follows a statement that may jump away is a branch. */
  #addRests(statements: AnyNode[], startsOne: (before: AnyNode | undefined) => boolean): void {
    let index: number | undefined;
    statements.forEach((statement, place) => {
      if (startsOne(statements[place - 1])) {
        this.survey.rewriting.wrap(
          statement,
          uncounted(`${this.#add(statement, statements.at(-1)!.end)};`),
          "",
        );
        index = this.#ranges.length - 1;
      } else if (index !== undefined) this.#indexes.set(statement, index);
    });
  }

  #statementsThatMayJump(): Set<AnyNode | undefined> {
    const { outline } = this.survey;
    const found = new Set<AnyNode | undefined>();
    for (const jump of outline.nodes.filter(({ type }) => /^(Return|Break|Continue)Statement$/.test(type))) {
      for (const outer of outline.around(jump)) {
        if (isFunction(outer)) break;
        found.add(outer);
      }
    }
    return found;
  }
}
