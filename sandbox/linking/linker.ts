import { adviceFor } from "../../runtime/errors/advice";
import { didYouMean } from "../../runtime/errors/nearest";
import { PlacedError } from "../source/placed-error";
import type { Activation, Guarded } from "../guard/guard";
import type { Position } from "../protocol/offsets";
import {
  type CompiledModule,
  ENTRY_FILE,
  type ModuleHooks,
  type Namespace,
  resolveFile,
  type Slot,
} from "../protocol/program";
import type { Place, Script, Scripts } from "../source/scripts";
import { StateHooks, type StateHost } from "./state-hooks";

/** Returns a library's exports, or a promise of them while it is being loaded. */
export type Library = () => Namespace | Promise<Namespace>;

export interface RunLibraries {
  /** By the name that imports each. */
  readonly named: Record<string, Library>;
  /** Gives nothing unless the specifier is that of one of three.js's add-ons. */
  addon(specifier: string): Promise<Namespace> | undefined;
}

/** What the modules of one run are linked against. */
export interface LinkHost<Owner extends Guarded> extends StateHost<Owner> {
  readonly scripts: Scripts;
  readonly libraries: RunLibraries;
  /** Gives nothing if there is no such asset. */
  importAsset(specifier: string, importer: string): Promise<Namespace> | undefined;
  throwing(value: unknown, place: Place): void;
}

/** Evaluates one run's modules in the order, and with the live bindings, that real modules have. */
export class Linker<Owner extends Guarded> {
  readonly modules = new Map<string, LinkedModule<Owner>>();

  constructor(
    private readonly compiled: Record<string, CompiledModule>,
    readonly host: LinkHost<Owner>,
  ) {}

  async start(): Promise<void> {
    await this.#evaluate(ENTRY_FILE).done;
  }

  /** Brings all imports up to date, after variables were set from outside. */
  refresh(): void {
    for (const module of this.modules.values()) module.refreshImporters();
  }

  /** Returns a library's exports, or one of the sketch's modules, whose evaluation it starts. */
  resolve(specifier: string, importer: string, at?: Position): ReturnType<Library> | LinkedModule<Owner> {
    const refuse = (message: string): Error =>
      at
        ? new PlacedError({ message, file: importer, line: at.line, column: at.column })
        : new Error(message);

    const files = Object.keys(this.compiled);
    const isRelative = specifier.startsWith(".");
    const file = isRelative ? resolveFile(specifier, importer, files) : undefined;
    if (file !== undefined) return this.#evaluate(file);

    const { named, addon } = this.host.libraries;
    const found = Object.hasOwn(named, specifier)
      ? named[specifier]!()
      : (addon(specifier) ?? this.host.importAsset(specifier, importer));
    if (found instanceof Promise) return found.catch(({ message }: Error) => Promise.reject(refuse(message)));
    if (found) return found;

    if (isRelative) {
      const known = files.map((each) => `./${each.replace(/\.ts$/, "")}`);
      const remedy = /\.(?![jt]s$)\w+$/.test(specifier) ? " Drop the file on the page to add it." : "";
      throw refuse(`This sketch has no file "${specifier}".${didYouMean(specifier, known)}${remedy}`);
    }
    const names = Object.keys(named);
    throw refuse(
      `"${specifier}" cannot be imported.${didYouMean(specifier, names)} ` +
        `A sketch can import ${names.join(", ")} and its own files, as in "./key".`,
    );
  }

  #evaluate(file: string): LinkedModule<Owner> {
    let module = this.modules.get(file);
    if (!module) {
      module = new LinkedModule(this.host.scripts.load(file, this.compiled[file]!), this);
      this.modules.set(file, module);
      const body = module.script.factory(module, this.host.draws.math);
      module.done = this.host.guard.within(this.host.owner, body);
    }
    return module;
  }
}

export class LinkedModule<Owner extends Guarded>
  extends StateHooks<Owner>
  implements ModuleHooks<Activation<Owner>>
{
  readonly namespace = Object.create(null) as Namespace;
  done?: Promise<void>;
  #linking = true;
  readonly #importers: (() => void)[] = [];
  readonly #containers = new WeakMap<object, number>();

  constructor(
    script: Script,
    private readonly linker: Linker<Owner>,
  ) {
    super(script, linker.host);
  }

  async link(exports: Record<string, () => unknown>, bind: ((from: Namespace) => void)[]): Promise<void> {
    for (const [name, get] of Object.entries(exports)) this.#export(name, get);

    for (const [index, request] of this.script.module.imports.entries()) {
      const { specifier, names, line, column } = request;
      const known = new Set(this.linker.modules.values());
      const found = this.linker.resolve(specifier, this.script.file, request);
      const source = found instanceof Promise ? await found : found;
      // A module that is still linking has imported this one; its names arrive when it has run.
      const circular = source instanceof LinkedModule && source.#linking && known.has(source);
      if (source instanceof LinkedModule && !circular) await source.done;

      const namespace = source instanceof LinkedModule ? source.namespace : source;
      const missing = circular ? undefined : names.find((name) => !(name in namespace));
      if (missing !== undefined) {
        const problem = `"${specifier}" has no export named "${missing}".`;
        const hint =
          missing === "default"
            ? ` Write import { … } or import * as name from "${specifier}".`
            : didYouMean(missing, Object.keys(namespace));
        const message = adviceFor(this.script.module.advice, problem, line)?.message ?? problem + hint;
        throw new PlacedError({ message, file: this.script.file, line, column });
      }

      bind[index]!(namespace);
      if (source instanceof LinkedModule) {
        source.#importers.push(() => {
          bind[index]!(namespace);
          if (!circular) this.refreshImporters();
        });
      }
    }
    this.#linking = false;
  }

  exportAll(from: Namespace): void {
    for (const name of Object.keys(from)) {
      if (name !== "default" && !(name in this.namespace)) this.#export(name, () => from[name]);
    }
  }

  assigned<Value>(value: Value): Value {
    this.refreshImporters();
    return value;
  }

  written<Value extends object>(index: number, value: Value): Value {
    // Only set-up's are recorded: frames make arrays by the thousand, and none of those is a rhythm.
    if (this.linker.host.owner.settingUp) this.#containers.set(value, index);
    return value;
  }

  /** How an array or object was written, if this module's set-up made it. */
  slotsOf(container: object): Slot[] | undefined {
    return this.script.module.literals.containers[this.#containers.get(container) ?? -1];
  }

  async import(specifier: string): Promise<Namespace> {
    const source = this.linker.resolve(String(specifier), this.script.file);
    if (!(source instanceof LinkedModule)) return source;
    await source.done;
    return source.namespace;
  }

  throwing<Value>(site: number, value: Value): Value {
    const { line, column } = this.script.module.sites[site]!;
    this.linker.host.throwing(value, { file: this.script.file, line, column });
    return value;
  }

  override refreshImporters(): void {
    for (const refresh of this.#importers) refresh();
  }

  #export(name: string, read: () => unknown): void {
    const get = (): unknown => {
      try {
        return read();
      } catch {
        // Not initialised yet, in a circle of imports.
        return undefined;
      }
    };
    Object.defineProperty(this.namespace, name, { get, enumerable: true });
  }
}
