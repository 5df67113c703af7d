/** How a bundle that is loaded on first use hands over its exports. See `Downloads.evaluate`. */
declare function provide(exports: unknown): void;

/** The exports of each of `THREE_ADDONS`, by its name. `scripts/three-addons.ts` makes it. */
declare module "virtual:three-addons" {
  const addons: Record<string, Record<string, unknown>>;
  export default addons;
}
