import type { Scan } from "./scan";

/**
 * Takes a change only once two scans in a row agree on it, so that a file which is half written,
 * or missing for a moment while an editor renames it, stays as it was.
 */
export function settle(settled: Scan, previous: Scan, latest: Scan): Scan {
  if (previous.problem !== latest.problem) return settled;
  const [old, before, now] = [byPath(settled), byPath(previous), byPath(latest)];
  const entries = [...new Set([...now.keys(), ...old.keys()])].flatMap((path) => {
    const isSteady = before.get(path)?.version === now.get(path)?.version;
    return (isSteady ? now : old).get(path) ?? [];
  });
  return { ...latest, entries };
}

const byPath = ({ entries }: Scan): Map<string, Scan["entries"][number]> =>
  new Map(entries.map((entry) => [entry.path, entry]));
