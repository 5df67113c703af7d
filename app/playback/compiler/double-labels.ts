import type { Message } from "esbuild-wasm";

const LABEL = String.raw`[\p{ID_Continue}$]+`;

/**
 * esbuild refuses to continue at any but the last of a loop's labels. Gives the text with those `continue`s led to the
 * last, if there are any.
 */
export function withLastLabels(text: string, errors: Message[]): string | undefined {
  const lines = text.split("\n");
  for (const { text: message, location } of errors.toReversed()) {
    const [, label] = /^Cannot continue to label "(.+)"$/.exec(message) ?? [];
    if (!label || !location) continue;
    const line = lines[location.line - 1]!;
    const before = new TextDecoder().decode(new TextEncoder().encode(line).subarray(0, location.column));
    const labelled = new RegExp(
      String.raw`(?<![\p{ID_Continue}$])${label.replaceAll("$", "\\$")}\s*:\s*(?:(${LABEL})\s*:\s*)+(?:for|while|do)\b`,
      "gu",
    );
    const last = [...[...lines.slice(0, location.line - 1), before].join("\n").matchAll(labelled)].at(
      -1,
    )?.[1];
    if (last)
      lines[location.line - 1] =
        before + last.padEnd(label.length) + line.slice(before.length + label.length);
  }
  return lines.join("\n") === text ? undefined : lines.join("\n");
}
