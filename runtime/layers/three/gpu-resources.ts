import type * as THREE from "three";
import { currentOwner } from "../../run/current-run";
import type { Gpu } from "./gpu";

interface Resource extends THREE.EventDispatcher<{ dispose: object }> {
  dispose(): void;
}

type Reference = Pick<WeakRef<Resource>, "deref">;

const holding = (resource: Resource): Reference => ({ deref: () => resource });

/**
 * Frees what sketches put on the graphics card. three.js adds a `dispose` listener to everything that it uploads, and
 * that is how each resource is found. Freeing one that is still in use is harmless, since it is uploaded again.
 */
export class GpuResources {
  readonly #owned = new WeakSet<Resource>();
  readonly #collected = new FinalizationRegistry<() => void>((disown) => disown());
  /** How many notes have used each. */
  readonly #noteCounts = new WeakMap<Resource, number>();
  /**
   * One spare material for each shader. three.js drops a shader with its last material, and compiling it again stalls
   * a frame.
   */
  readonly #spares = new Map<object, { material: THREE.Material; isStale: boolean }>();

  constructor(private readonly gpu: Gpu) {
    const { prototype } = gpu.three.EventDispatcher;
    const listen = prototype.addEventListener as (this: unknown, type: string, listener: unknown) => void;
    const own = (resource: Resource): void => this.#own(resource);
    prototype.addEventListener = function (this: Resource, type: string, listener: unknown) {
      listen.call(this, type, listener);
      if (type === "dispose") own(this);
    };
  }

  /**
   * Call it when a run ends, before its resources are freed. A spare that the next run does not use is disposed at
   * that run's end.
   */
  runEnded(): void {
    for (const [program, spare] of this.#spares) {
      if (spare.isStale) {
        this.#spares.delete(program);
        spare.material.dispose();
      }
      spare.isStale = true;
    }
  }

  noteBegan(group: THREE.Object3D): void {
    for (const resource of this.#within(group)) {
      this.#noteCounts.set(resource, (this.#noteCounts.get(resource) ?? 0) + 1);
    }
  }

  /**
   * Frees what only this note used. What several notes use stays until the run ends, so that it is not uploaded again
   * for each.
   */
  noteEnded(group: THREE.Object3D): void {
    for (const resource of this.#within(group)) {
      if ((this.#noteCounts.get(resource) ?? 0) <= 1) this.#free(resource);
    }
  }

  #own(resource: Resource): void {
    if (this.#owned.has(resource)) return;
    this.#owned.add(resource);
    const owner = currentOwner();
    let isPlaying = false;
    owner.onceInCharge(() => (isPlaying = true));
    // A sketch that plays for hours may drop things without disposing them, and those must still be collected.
    const reference = isPlaying ? new WeakRef(resource) : holding(resource);
    this.#collected.register(resource, owner.own(this.#endingFor(reference)), reference);
  }

  #endingFor(reference: Reference): () => void {
    return () => {
      // The registry would hold the run, and through it the resource, for ever.
      this.#collected.unregister(reference);
      const resource = reference.deref();
      if (!resource) return;
      this.#owned.delete(resource);
      this.#free(resource);
    };
  }

  #free(resource: Resource): void {
    const material = resource instanceof this.gpu.three.Material ? resource : undefined;
    const program = material && this.gpu.programOf(material);
    if (!program) return resource.dispose();
    const displaced = this.#spares.get(program)?.material;
    this.#spares.set(program, { material, isStale: false });
    if (displaced !== material) displaced?.dispose();
  }

  #within(group: THREE.Object3D): Set<Resource> {
    const { Texture } = this.gpu.three;
    const found = new Set<Resource>();
    group.traverse((object) => {
      const { geometry, material = [], skeleton } = object as Partial<THREE.SkinnedMesh>;
      for (const each of [object, geometry, skeleton?.boneTexture]) if (each) found.add(each);
      for (const each of [material].flat()) {
        found.add(each);
        const uniforms = Object.values((each as Partial<THREE.ShaderMaterial>).uniforms ?? {});
        for (const value of [...Object.values(each), ...uniforms.map(({ value }) => value as unknown)]) {
          if (value instanceof Texture) found.add(value);
        }
      }
    });
    return found;
  }
}
