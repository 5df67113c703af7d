import * as v from "valibot";
import type { Steps } from "./migrations";

/** Why something that was stored cannot be used. */
export type Unreadable = "damaged" | "newer";

export const latestVersion = (steps: Record<number, unknown>): number =>
  Math.max(1, ...Object.keys(steps).map(Number));

/** Why there is no way from that version to the latest, if there is none. */
export function faultInVersion(steps: Record<number, unknown>, version: unknown): Unreadable | undefined {
  if (typeof version !== "number") return "damaged";
  if (version > latestVersion(steps)) return "newer";
  return Number.isInteger(version) && version >= 1 ? undefined : "damaged";
}

/** Takes what was stored at `version` through each later step. It throws what a step throws. */
export function migrate<Stored>(steps: Steps<Stored>, version: number, stored: Stored): Stored {
  let migrated = stored;
  for (let next = version + 1; next <= latestVersion(steps); next++)
    migrated = steps[next]!(structuredClone(migrated));
  return migrated;
}

/** A kind of stored record: its latest shape, and the steps by which older records get there. */
export class Format<Fields extends object> {
  constructor(
    private readonly schema: v.GenericSchema<unknown, Fields>,
    readonly steps: Steps,
  ) {}

  get version(): number {
    return latestVersion(this.steps);
  }

  /** `version` is given for a record that does not hold its own. */
  read(record: unknown, version = (record as { version?: unknown } | null)?.version): Fields | Unreadable {
    const fault = faultInVersion(this.steps, version);
    if (fault) return fault;
    try {
      return v.parse(this.schema, migrate(this.steps, version as number, record as Record<string, unknown>));
    } catch {
      return "damaged";
    }
  }

  write<Given extends Fields>(fields: Given): Given & { version: number } {
    return { version: this.version, ...fields };
  }

  readJson(text = ""): Fields | Unreadable {
    try {
      return this.read(JSON.parse(text));
    } catch {
      return "damaged";
    }
  }

  writeJson(fields: Fields): string {
    return JSON.stringify(this.write(fields));
  }
}
