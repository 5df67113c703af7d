import type * as THREE from "three";
import { withOrigin } from "../../errors/origin";
import type { Owner } from "../../run/run";
import type { Images } from "../../stage/drawing/image-store";
import { currentStageRun } from "../../stage/stage-run";
import { Gpu, type GpuHost } from "./gpu";
import { GpuResources } from "./gpu-resources";
import type { Three } from "./renderer-settings";
import { createRendererView } from "./renderer-view";

const lent = new WeakMap<Owner, ThreeLibrary>();

/** three.js as sketches get it. It lives as long as the sandbox. */
export class ThreeLibrary {
  readonly gpu: Gpu;
  readonly resources: GpuResources;
  readonly #exports: Three;

  constructor(three: Three, host: GpuHost, images: Images) {
    const gpu = new Gpu(three, host);
    this.gpu = gpu;
    this.resources = new GpuResources(gpu);
    const WebGLRenderer = new Proxy(three.WebGLRenderer, {
      construct: (_, [parameters = {}]: [THREE.WebGLRendererParameters?]) =>
        createRendererView(gpu, parameters),
    });
    this.#exports = { ...three, WebGLRenderer };
    loadAssetsByName(three, images);
  }

  /** The exports, for a run that imports them. */
  lendTo(run: Owner): Three {
    lent.set(run, this);
    return this.#exports;
  }

  /**
   * The library, if this run imported it. Another run's import does not count, or a sketch would work only sometimes.
   */
  static lentTo(run: Owner): ThreeLibrary {
    const library = lent.get(run);
    if (library) return library;
    throw new Error(
      'threeLayer needs three.js. Write import * as THREE from "three", and make something with it, ' +
        "such as new THREE.Mesh(…): an import that is not used is not loaded.",
    );
  }
}

/** Lets `new TextureLoader().load("logo.png")` take an asset, in time for the first frame. */
function loadAssetsByName({ ImageLoader }: Three, images: Images): void {
  const { load } = ImageLoader.prototype;
  ImageLoader.prototype.load = function (name, onLoad, ...rest) {
    if (/^[a-z]+:/i.test(this.path + name)) return load.call(this, name, onLoad, ...rest);
    const { element, settled } = images.get(name);
    const { scene } = currentStageRun();
    const origin = new Error();
    const loaded = settled.then(() => {
      try {
        images.get(name);
      } catch (error) {
        throw withOrigin(error, origin);
      }
      if (onLoad) scene.caller.call(onLoad, element);
    });
    scene.waitFor(loaded);
    return element;
  };
}
