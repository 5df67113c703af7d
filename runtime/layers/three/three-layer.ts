import type * as THREE from "three";
import type { Size } from "../../stage/drawing/geometry";
import type { Placement } from "../../stage/drawing/viewport";
import { createForEachNote, type ForEachNoteOptions, type GroupKind, type LayerNote } from "../for-each-note";
import { type LayerOptions, mountLayer, runForLayer } from "../mount-layer";
import { createRendererView } from "./renderer-view";
import { ThreeLibrary } from "./three-library";

/**
 * What `threeLayer` gives.
 * @example
 * ```ts
 * import { threeLayer, type ThreeLayer } from "attacca";
 * import * as THREE from "three";
 *
 * const layer: ThreeLayer = threeLayer();
 * layer.scene.add(new THREE.GridHelper(10, 10));
 * layer.camera.position.y = 4;
 * layer.camera.lookAt(0, 0, 0);
 * ```
 */
export interface ThreeLayer {
  /**
   * The scene to add your objects to. It is drawn in each frame, after your renderers. It starts with no lights and a
   * transparent background.
   *
   * @example
   * ```ts
   * import { createVisualisation, threeLayer } from "attacca";
   * import * as THREE from "three";
   *
   * const { scene, camera, renderer } = threeLayer();
   * renderer.setClearColor("midnightblue");
   * const gem = new THREE.IcosahedronGeometry(2);
   * scene.add(
   *   new THREE.Mesh(gem, new THREE.MeshNormalMaterial({ flatShading: true })),
   * );
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ bar }) => {
   *       camera.position.set(8 * Math.sin(bar), 3, 8 * Math.cos(bar));
   *       camera.lookAt(0, 0, 0);
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly scene: THREE.Scene;
  /** The camera. It starts at 0, 0, 10 and looks at 0, 0, 0. Its `aspect` follows the stage. */
  readonly camera: THREE.PerspectiveCamera;
  /**
   * The renderer. Its size follows the stage. If you call its `render` yourself in a frame, the layer does not render
   * that frame again.
   */
  readonly renderer: THREE.WebGLRenderer;
  /**
   * Gives each note a group to fill. When the note has ended and its release is over, the group is removed, and
   * its geometries, materials and textures are freed.
   * @param callback - Fills the group of a note that has just begun.
   * @example
   * ```ts
   * import { loop, threeLayer } from "attacca";
   * import * as THREE from "three";
   *
   * loop("tune", "c4 e4 g4 <b4 d5>", { instrument: "keys" });
   * threeLayer().forEachNote(({ group, noteNumber, onRender }) => {
   *   const ball = new THREE.SphereGeometry();
   *   group.add(new THREE.Mesh(ball, new THREE.MeshNormalMaterial()));
   *   group.position.x = (noteNumber - 67) / 2.5;
   *   onRender(({ releaseFactor }) => group.scale.setScalar(releaseFactor));
   * });
   * ```
   */
  forEachNote(
    callback: (note: LayerNote<THREE.Group>) => void,
    options?: ForEachNoteOptions<THREE.Object3D>,
  ): void;
}

/**
 * Stacks a three.js scene with the canvas, and draws it in every frame. The sketch must import `three`.
 * @example
 * ```ts
 * import { createVisualisation, threeLayer } from "attacca";
 * import * as THREE from "three";
 *
 * const { scene } = threeLayer();
 * const knot = new THREE.Mesh(
 *   new THREE.TorusKnotGeometry(2, 0.6),
 *   new THREE.MeshNormalMaterial(),
 * );
 * scene.add(knot);
 * createVisualisation
 *   .setup(({ onRender }) => onRender(({ bar }) => (knot.rotation.y = bar)))
 *   .render();
 * ```
 */
export function threeLayer(options: LayerOptions = {}): ThreeLayer {
  const run = runForLayer("threeLayer", options);
  const library = ThreeLibrary.lentTo(run);
  const { three } = library.gpu;
  const scene = new three.Scene();
  const camera = new three.PerspectiveCamera(50, 1, 0.1, 2000);
  camera.position.z = 10;
  let isShown = false;
  const renderer = createRendererView(library.gpu, { alpha: true }, () => (isShown = true));

  function aim({ width, height }: Size): void {
    if (camera.aspect === width / height) return;
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
  }

  /** Sizes the renderer so that lengths, such as the size of points, are in stage units. */
  function fit({ size, pixels }: Placement): void {
    isShown = false;
    aim(size);
    const ratio = pixels.width / size.width;
    // three.js rounds down, and a product of floats may fall just short.
    const wanted = new three.Vector2(pixels.width, pixels.height).addScalar(1e-6).divideScalar(ratio);
    if (renderer.getPixelRatio() === ratio && renderer.getSize(new three.Vector2()).equals(wanted)) return;
    renderer.setDrawingBufferSize(wanted.x, wanted.y, ratio);
  }

  /**
   * Compiles the shaders ahead, since doing so in the first frame would hold up the music. A failure is reported by
   * that frame.
   */
  function prepare(): Promise<unknown> {
    let compiled: Promise<unknown> = Promise.resolve();
    run.call(() => {
      if (library.gpu.host.isSeen && renderer.extensions.has("KHR_parallel_shader_compile"))
        compiled = renderer.compileAsync(scene, camera);
    }, undefined);
    return compiled;
  }

  const draw = (): void => {
    if (!isShown) renderer.render(scene, camera);
  };

  aim(run.scene.size);
  renderer.setSize(run.scene.size.width, run.scene.size.height, false);
  mountLayer(run, options, {
    element: renderer.domElement,
    prepare,
    fit: (placement) => void run.call(fit, placement),
    draw: () => void run.call(draw, undefined),
  });
  return { scene, camera, renderer, forEachNote: createForEachNote(groupsOf(library), scene) };
}

function groupsOf({ gpu: { three }, resources }: ThreeLibrary): GroupKind<THREE.Group, THREE.Object3D> {
  return {
    name: "a three.js object",
    isParent: (value) => value instanceof three.Object3D,
    create: () => new three.Group(),
    attach: (group, parent) => parent.add(group),
    filled: (group) => {
      resources.noteBegan(group);
      return group.children.length > 0;
    },
    dispose: (group) => resources.noteEnded(group.removeFromParent()),
  };
}
