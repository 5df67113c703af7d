/** How a bundle that is loaded on first use hands over its exports. See `Downloads.evaluate`. */
declare function provide(exports: unknown): void;
