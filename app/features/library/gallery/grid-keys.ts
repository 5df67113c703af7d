/** The cell that a key moves to, among `count` cells in rows of `columns`. Undefined for a key that does not move. */
export function cellAfter(key: string, from: number, count: number, columns: number): number | undefined {
  const last = count - 1;
  const isInLastRow = Math.floor(from / columns) === Math.floor(last / columns);
  return {
    ArrowLeft: Math.max(0, from - 1),
    ArrowRight: Math.min(last, from + 1),
    ArrowUp: from < columns ? from : from - columns,
    ArrowDown: isInLastRow ? from : Math.min(last, from + columns),
    Home: 0,
    End: last,
  }[key];
}
