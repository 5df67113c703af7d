import type { Answer } from "../../linking/inquiry";
import type { Accessor } from "../../protocol/program";
import type { Edit } from "../edits/edit";
import { type Classes, classOf, methodOf } from "../values/classes";
import { isRemade, landmarkOf, localsOf, markRemade, valueOf } from "../values/closures";
import type { Reading } from "../values/snapshot";
import { evaluateExcerpt } from "./evaluate-excerpt";

/** The new run's version of a method or a class, if the function is one. */
export function newerMember(code: object, { renames }: Edit, classes: Classes): unknown {
  const method = methodOf(code);
  const prototype =
    method?.prototype ?? (Object.getOwnPropertyDescriptor(code, "prototype")?.value as object | undefined);
  if (!prototype || !classOf(prototype)) return undefined;
  const successor = classes.successorOf(prototype, renames.name)!;
  if (!method) return successor === prototype ? code : successor.constructor;
  return Reflect.get(method.isStatic ? successor.constructor : successor, renames.key(method.key)) as unknown;
}

function cellWith(value: unknown): Accessor {
  return [() => value, (next) => void (value = next)];
}

/**
 * Makes a closure again from the new run's code, around what the old one has captured. It stays as it is if nothing
 * has changed. It also does if that cannot be done, and then `isStuck` says so.
 */
export function newerClosure(
  { object }: Reading,
  closure: Answer,
  edit: Edit,
  carry: (value: unknown) => unknown,
): { code: unknown; isStuck?: boolean; isEdited?: boolean } {
  const successor = edit.successorOf(closure);
  if (!successor) return { code: object, isStuck: true };
  const isEdited = successor.mark.text !== landmarkOf(closure).text;
  let isMoved = false;
  const captured = new Map(
    localsOf(closure).map(({ name, isAssigned }, index): [string, Accessor] => {
      const accessor = closure.locals[index]!;
      // A variable stays where it is, since other closures may share it.
      if (isAssigned) return [name, accessor];
      const value = valueOf(accessor[0]);
      const carried = carry(value);
      isMoved ||= !Object.is(carried, value);
      return [name, cellWith(carried)];
    }),
  );
  if (!isEdited && !isMoved && !isRemade(object as object)) return { code: object };

  const answer: Answer = { home: successor.home, index: successor.index, locals: [] };
  for (const { name } of localsOf(answer)) {
    const accessor = captured.get(name);
    if (!accessor) return { code: object, isStuck: true };
    answer.locals.push(accessor);
  }
  const code = evaluateExcerpt(answer.home, landmarkOf(answer).excerpt, answer.locals) as object;
  markRemade(Object.assign(code, object), answer);
  return { code, isEdited };
}
