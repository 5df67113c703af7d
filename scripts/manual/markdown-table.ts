/** The columns are not lined up: Prettier does that. */
export function markdownTable(heading: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\n+/g, " ")).join(" | ")} |`;
  return [heading, heading.map(() => "-"), ...rows].map(line).join("\n");
}

export const asCode = (text: string): string => `\`${text}\``;
