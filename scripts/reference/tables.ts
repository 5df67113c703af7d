import ts from "typescript";
import type { ReferenceEntry, Row, Table } from "../../app/features/learn/reference/entry.js";
import { docCommentOf, type DocComment } from "./doc-comment.js";

/** A type as it is written, on one line and without its comments. */
export function textOf(type: ts.TypeNode): string {
  return type
    .getText()
    .replace(/\/\*[^]*?\*\/|\breadonly /g, "")
    .replace(/\s+/g, " ")
    .replace(/^\| |(?<=\() |,? (?=\))|;(?= \})/g, "")
    .replace(/Tone\.Unit\.|<(State|Props)\b[^>]*>/g, "")
    .replace(/Readonly<(\w+)>/g, "$1");
}

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes("/node_modules/");

/** Builds the tables of one reference entry from the types in its declaration. */
export class Tables {
  readonly found: Pick<ReferenceEntry, "tables" | "members" | "typeNames"> = {
    tables: [],
    members: [],
    typeNames: [],
  };

  constructor(
    private readonly checker: ts.TypeChecker,
    /** The names of the interfaces whose members have entries, and of the exports that have one. */
    private readonly listed: { owners: Set<string>; exports: Set<string> },
    private readonly doc: DocComment,
  ) {}

  /** A table for the parameters, one for each that is an object, and one for what each callback receives. */
  addParameters(parameters: readonly ts.ParameterDeclaration[]): void {
    const rows: Row[] = [];
    const further = parameters.flatMap((parameter) => {
      const name = parameter.name.getText();
      const type = this.checker.getTypeAtLocation(parameter).getNonNullableType();
      const received = type.getCallSignatures()[0]?.parameters[0];
      const tables = received
        ? this.#describe("What the function receives", this.checker.getTypeOfSymbol(received))
        : this.#tableOf(name === "options" ? "Options" : `Fields of ${name}`, this.fieldsOf(type, name));
      const prose = this.doc.parameters.get(name);
      if (prose || received || tables.length === 0) {
        const isOptional = this.checker.isOptionalParameter(parameter);
        rows.push({ name, isOptional, type: this.#typeOf(parameter), prose: prose ?? "" });
      }
      return tables;
    });
    this.found.tables.push(...this.#tableOf("Parameters", rows), ...further);
  }

  /**
   * Describes a return type or a value's type: as a table of fields, or as links to members that have their own
   * entries.
   */
  addResult(title: string, type: ts.Type): void {
    const { tables } = this.found;
    const namesIn = ({ rows }: Table): string => rows.map(({ name }) => name).join();
    const described = this.#describe(title, this.checker.getAwaitedType(type) ?? type);
    tables.push(...described.filter((table) => !tables.map(namesIn).includes(namesIn(table))));
  }

  /** The rows for an object type of the runtime's, or for a union of such. `path` names it in `@param` tags. */
  fieldsOf(type: ts.Type, path?: string): Row[] {
    const { aliasSymbol } = type;
    if (type.isUnion() && aliasSymbol && this.listed.exports.has(aliasSymbol.name)) return [];
    const objects = (type.isUnion() ? type.types : [type])
      .map((each) => ({ type: each, fields: this.#ownFields(each) }))
      .filter(({ fields }) => fields.length > 0);
    const rows = new Map<string, Row>();
    for (const field of objects.flatMap(({ fields }) => fields)) {
      const node = field.declarations![0] as ts.PropertySignature;
      const isAlways = objects.every(({ fields }) => fields.some(({ name }) => name === field.name));
      const isOptional = !isAlways || (field.flags & ts.SymbolFlags.Optional) !== 0;
      const prose = this.doc.parameters.get(`${path}.${field.name}`) ?? docCommentOf(node).prose;
      if (!rows.has(field.name))
        rows.set(field.name, { name: field.name, isOptional, type: this.#typeOfField(field, node), prose });
      if (ts.isInterfaceDeclaration(node.parent)) this.#note(node.parent.name.text);
    }
    if (rows.size > 0) [type, ...objects.map((each) => each.type)].forEach((each) => this.#noteType(each));
    const rankOf = (row: { name: string; isOptional: boolean }): number =>
      Number(row.isOptional && !isCentre(row));
    return [...rows.values()].sort((one, other) => rankOf(one) - rankOf(other));
  }

  #describe(title: string, given: ts.Type): Table[] {
    const whole = (this.checker.getDefaultFromTypeParameter(given) ?? given).getNonNullableType();
    const type =
      whole.getNumberIndexType() && this.checker.isArrayType(whole) ? whole.getNumberIndexType()! : whole;
    if (!this.#isOwner(type)) return this.#tableOf(title, this.fieldsOf(type));
    this.#noteType(type);
    const ids = type
      .getProperties()
      .map(
        ({ name, declarations }) =>
          `${(declarations![0]!.parent as ts.InterfaceDeclaration).name.text}.${name}`,
      );
    this.found.members.push({ title, ids });
    return [];
  }

  #ownFields(type: ts.Type): ts.Symbol[] {
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    if (!isObject || this.#isOwner(type) || this.checker.isArrayLikeType(type)) return [];
    return type.getProperties().filter(({ declarations }) => declarations?.every(isOurs));
  }

  #isOwner = (type: ts.Type): boolean => this.listed.owners.has(type.getSymbol()?.name ?? "");

  #tableOf = (title: string, rows: Row[]): Table[] => (rows.length > 0 ? [{ title, rows }] : []);

  /** The field's type as text. A type parameter is replaced by its argument. */
  #typeOfField(field: ts.Symbol, node: ts.PropertySignature): string {
    const isGeneric = node.type && this.checker.getTypeFromTypeNode(node.type).isTypeParameter();
    const actual = isGeneric && this.checker.getTypeOfSymbol(field).getNonNullableType().getSymbol()?.name;
    return actual || this.#typeOf(node);
  }

  #typeOf(node: ts.ParameterDeclaration | ts.PropertySignature | ts.MethodSignature): string {
    if (ts.isMethodSignature(node))
      return `(${node.parameters.map(({ name }) => name.getText()).join(", ")}) => ${textOf(node.type!)}`;
    return node.type ? textOf(node.type) : this.checker.typeToString(this.checker.getTypeAtLocation(node));
  }

  #noteType({ aliasSymbol, aliasTypeArguments, symbol }: ts.Type): void {
    for (const each of [aliasSymbol, symbol, aliasTypeArguments?.[0]?.symbol])
      if (each?.declarations?.every(isOurs) && !each.name.startsWith("__")) this.#note(each.name);
  }

  #note(typeName: string): void {
    if (!this.found.typeNames.includes(typeName)) this.found.typeNames.push(typeName);
  }
}

/** A shape's centre may be left out, but hardly ever is. So it is shown among the options that are needed. */
export const isCentre = ({ name }: { name: string }): boolean => name === "cx" || name === "cy";
