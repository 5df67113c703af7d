import { received } from "../errors/received";

export function checkPortName(what: string, name: unknown): void {
  if (name === undefined || typeof name === "string") return;
  throw new TypeError(
    `${what} takes part of a port's name, or nothing for the first port, not ${received(name)}.`,
  );
}
