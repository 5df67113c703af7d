import type { Identifier, Pattern } from "acorn";

/** The variables that a declaration or assignment target names. */
export function identifiersOf(pattern: Pattern | null): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ArrayPattern":
      return pattern.elements.flatMap(identifiersOf);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        identifiersOf(part.type === "Property" ? part.value : part),
      );
    case "AssignmentPattern":
      return identifiersOf(pattern.left);
    case "RestElement":
      return identifiersOf(pattern.argument);
    default:
      return [];
  }
}
