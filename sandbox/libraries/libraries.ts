import type * as D3 from "d3";
import * as easing from "easing-utils";
import * as attacca from "../../runtime";
import type { Three } from "../../runtime/layers/three/renderer-settings";
import { ThreeLibrary } from "../../runtime/layers/three/three-library";
import type { Images } from "../../runtime/stage/drawing/image-store";
import { RunEnded } from "../guard/run-ended";
import type { RunLibraries } from "../linking/linker";
import type { SketchOwner } from "../ownership/owner";
import type { Namespace } from "../protocol/program";
import { takeThreeAsData } from "../state/values/three-values";
import { type D3Host, ownD3Timers } from "./d3-timers";
import type { Downloads } from "./downloads";
import type * as TonePart from "./tone.part";
import { loadWebMidi } from "./webmidi-library";

interface LibrariesHost extends D3Host {
  readonly downloads: Downloads;
  readonly images: Images;
  isSeen(): boolean;
  waitForGraphics<Result>(work: () => Result): Result;
  warn(message: string): void;
}

/** The add-on that an import asks for, whether or not there is one. The empty name means all of them together. */
function addonOf(specifier: string): string | undefined {
  const found = /^three\/(?:addons|examples\/jsm)(?:\/(.*?)(?:\.js)?)?$/.exec(specifier);
  return found ? (found[1] ?? "").replace(/^Addons$/, "") : undefined;
}

/** What runs may import besides their own files. The large ones are loaded once, at their first import. */
export class Libraries {
  #three: ThreeLibrary | undefined;
  #evaluatingThree: Promise<Three> | undefined;
  #addons: Promise<(name: string) => Namespace> | undefined;
  #d3: typeof D3 | undefined;
  #tonal: Namespace | undefined;
  #tone: typeof TonePart | undefined;

  constructor(private readonly host: LibrariesHost) {}

  /** One run's libraries, by the name that it imports. */
  for(run: SketchOwner): RunLibraries {
    let tone: Namespace | undefined;
    const toneFrom = ({ toneLibrary }: typeof TonePart): Namespace => {
      if (run.ended && !tone) throw new RunEnded();
      // Making a run's Tone also makes it the current one.
      return (tone ??= this.host.guard.within(run, () => toneLibrary(run.sound.tone)));
    };
    let webMidi: Promise<Namespace> | undefined;
    run.own(() => this.#three?.resources.runEnded());
    const named: RunLibraries["named"] = {
      attacca: () => attacca,
      liminalis: () => attacca,
      tone: () => (this.#tone ? toneFrom(this.#tone) : this.#loadTone().then(toneFrom)),
      webmidi: () => (webMidi ??= loadWebMidi(this.host.downloads, run)),
      "easing-utils": () => easing,
      tonal: () => this.#tonal ?? this.#loadTonal(),
      three: () => this.#three?.lendTo(run) ?? this.#loadThree(run),
      d3: () => this.#d3 ?? this.#loadD3(),
    };
    const addon: RunLibraries["addon"] = (specifier) => {
      const name = addonOf(specifier);
      return name === undefined ? undefined : this.#loadAddon(name, named.three!);
    };
    return { named, addon };
  }

  async #loadAddon(name: string, three: () => unknown): Promise<Namespace> {
    const { downloads } = this.host;
    const [exports] = await Promise.all([three(), downloads.get("three-addons")]);
    this.#addons ??= downloads.evaluate("three-addons", exports);
    return (await this.#addons)(name);
  }

  async #loadTone(): Promise<typeof TonePart> {
    this.#tone = await this.host.downloads.importPart("tone", () => import("./tone.part"));
    return this.#tone;
  }

  async #loadTonal(): Promise<Namespace> {
    this.#tonal = (await this.host.downloads.importPart("tonal", () => import("./tonal.part"))).tonal;
    return this.#tonal;
  }

  async #loadThree(run: SketchOwner): Promise<Three> {
    const { downloads, guard, images, isSeen, waitForGraphics, warn } = this.host;
    // Two runs that wait for it share one evaluation, because three.js warns when it is loaded twice.
    this.#evaluatingThree ??= downloads.evaluate<Three>("three");
    const exports = await this.#evaluatingThree.finally(() => (this.#evaluatingThree = undefined));
    takeThreeAsData(exports);
    this.#three ??= new ThreeLibrary(
      exports,
      { isSeen: isSeen(), outside: guard.outside.bind(guard), waitForGraphics, warn },
      images,
    );
    return this.#three.lendTo(run);
  }

  async #loadD3(): Promise<typeof D3> {
    const exports = await this.host.downloads.evaluate<typeof D3>("d3");
    if (!this.#d3) {
      this.#d3 = exports;
      ownD3Timers(exports, this.host);
    }
    return this.#d3;
  }
}
