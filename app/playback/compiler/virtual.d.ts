declare module "virtual:precompiled" {
  /** By the hash of their source. */
  const loaders: Partial<
    Record<number, () => Promise<{ default: import("../../../sandbox/protocol/program").CompiledModule }>>
  >;
  export default loaders;
}

/** The size of esbuild's WebAssembly file, which a server that compresses it does not tell. */
declare const COMPILER_BYTES: number;
