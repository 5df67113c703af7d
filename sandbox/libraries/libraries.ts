import * as easing from "easing-utils";
import * as tonal from "tonal";
import * as attacca from "../../runtime";
import { toneLibrary } from "../../runtime/sound/tone/library";
import type { Engine } from "../engine/engine";
import type { Library } from "../linking/linker";
import { loadWebMidi } from "./webmidi-library";
import type { SketchOwner } from "../ownership/owner";
import type { Namespace } from "../protocol/program";
import { layerLibraries } from "./layer-libraries";

/** What a run may import, besides its own files. */
export function librariesFor(run: SketchOwner, engine: Engine): Record<string, Library> {
  let tone: Namespace | undefined;
  let webMidi: Promise<Namespace> | undefined;
  return {
    attacca: () => attacca,
    liminalis: () => attacca,
    tone: () => (tone ??= toneLibrary(run.sound.tone)),
    webmidi: () => (webMidi ??= loadWebMidi(engine.downloads, run)),
    "easing-utils": () => easing,
    tonal: () => tonal,
    ...layerLibraries(run, engine),
  };
}
