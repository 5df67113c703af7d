import type * as THREE from "three";
import { withOrigin } from "../../errors/origin";
import type { Owner } from "../../run/run";
import type { Images } from "../../stage/drawing/image-store";
import { currentStageRun } from "../../stage/stage-run";
import { Gpu, type GpuHost } from "./gpu";
import { GpuResources } from "./gpu-resources";
import type { Three } from "./renderer-settings";
import { createRendererView } from "./renderer-view";
import { isAssetAddress } from "../../assets/address";
import { currentOwner } from "../../run/current-run";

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
    loadImagesByName(three, images);
    waitForLoaders(three);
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
function loadImagesByName({ ImageLoader }: Three, images: Images): void {
  const { load } = ImageLoader.prototype;
  ImageLoader.prototype.load = function (url, onLoad, ...rest) {
    const name = this.manager.resolveURL(this.path + url);
    if (!isAssetAddress(name)) return load.call(this, url, onLoad, ...rest);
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
    // A manager tells the sketch when all of its files have come.
    this.manager.itemStart(name);
    void loaded.then(
      () => this.manager.itemEnd(name),
      () => undefined,
    );
    scene.waitFor(loaded);
    return element;
  };
}

/** Makes a set-up wait for the models, fonts and other assets that it loads, so that no swap shows a frame without them. */
function waitForLoaders({ DefaultLoadingManager: manager }: Three): void {
  const loading = new Map<string, { count: number; ended: (() => void)[] }>();
  const { itemStart, itemEnd } = manager;
  manager.itemStart = (url) => {
    const run = isAssetAddress(url) ? currentOwner.find()?.run : undefined;
    const item = loading.get(url) ?? { count: 0, ended: [] };
    // Most loaders say nothing of a missing file.
    if (item.count === 0) run?.assets.require(url);
    item.count++;
    loading.set(url, item);
    run?.waitFor(new Promise<void>((resolve) => item.ended.push(resolve)));
    itemStart(url);
  };
  manager.itemEnd = (url) => {
    const item = loading.get(url);
    if (item && --item.count === 0) {
      loading.delete(url);
      for (const resolve of item.ended) resolve();
    }
    itemEnd(url);
  };
}
