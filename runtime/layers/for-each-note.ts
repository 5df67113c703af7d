import { checkOptions } from "../errors/options";
import type { Note } from "../notes/note";
import { badArgument, checkFunction } from "../stage/arguments";
import type { GroupSource } from "../stage/objects/note-groups";
import { DEFAULT_RELEASE_MS } from "../stage/objects/stage-object";
import type { AnimatableContext } from "../stage/render-context";
import { currentStageRun } from "../stage/stage-run";
import { toLengthMs, type VisualTime } from "../stage/timeline/visual-time";

/**
 * What a layer's `forEachNote` callback receives: the note, and a group that lasts as long as it does.
 * @example
 * ```ts
 * import { svgLayer, type LayerNote } from "attacca";
 * import * as d3 from "d3";
 *
 * function label({ group, note, noteNumber, onRelease }: LayerNote<SVGGElement>) {
 *   const name = d3.select(group).append("text").text(note).attr("x", noteNumber * 4).attr("y", 100);
 *   onRelease(() => name.transition().duration(1000).attr("y", 300).style("opacity", 0));
 * }
 * svgLayer().forEachNote(label);
 * ```
 */
export interface LayerNote<Group> extends Note {
  /** Put what the note shows in here. It is removed when the note's release ends. */
  group: Group;
  /** Calls back in every frame of the note's life, with all that an object's renderer receives. */
  onRender(callback: (context: AnimatableContext<object>) => void): void;
  /** Calls back when the note ends and its release begins. */
  onRelease(callback: () => void): void;
}

/**
 * What a layer's `forEachNote` takes after its callback.
 * @example
 * ```ts
 * import { svgLayer } from "attacca";
 * import * as d3 from "d3";
 *
 * const { svg, forEachNote } = svgLayer();
 * const parent = d3.select(svg).append("g").attr("transform", "translate(200 200)").node()!;
 * forEachNote(({ group, noteNumber }) => d3.select(group).append("circle").attr("r", noteNumber), {
 *   parent,
 *   release: 200,
 * });
 * ```
 */
export interface ForEachNoteOptions<Parent> {
  /** How long a group stays after its note has ended, in milliseconds. The default is 1000. */
  release?: VisualTime;
  /** What the groups are put in. The default is the layer itself. */
  parent?: Parent;
}

/** How one kind of layer handles its groups. */
export interface GroupKind<Group, Parent> {
  /** Describes a valid parent, for error messages. */
  readonly name: string;
  isParent(value: unknown): boolean;
  create(): Group;
  attach(group: Group, parent: Parent): void;
  /** Is called after the sketch's callback. Returns whether the group holds anything. */
  filled(group: Group): boolean;
  dispose(group: Group): void;
}

type ForEachNote<Group, Parent> = (
  callback: (note: LayerNote<Group>) => void,
  options?: ForEachNoteOptions<Parent>,
) => void;

const EXAMPLE = "forEachNote(({ group, noteNumber }) => { … }, { release: 500 })";

export function createForEachNote<Group, Parent>(
  kind: GroupKind<Group, Parent>,
  root: Parent,
): ForEachNote<Group, Parent> {
  const { scene } = currentStageRun();
  const { caller } = scene;
  return (callback, options = {}) => {
    checkFunction(callback, "forEachNote's first argument", EXAMPLE);
    checkOptions("forEachNote", options, ["release", "parent"]);
    const { release = DEFAULT_RELEASE_MS, parent = root } = options;
    if (!kind.isParent(parent)) {
      throw badArgument("forEachNote's parent", kind.name, parent, "{ parent: … }, or leave it out");
    }

    const source: GroupSource = {
      kind: kind.name,
      releaseMs: toLengthMs(release, "release"),
      show: (group) => kind.attach(group as Group, parent),
      create(note, object) {
        const group = kind.create();
        const renders: ((context: AnimatableContext<object>) => void)[] = [];
        const releases: (() => void)[] = [];
        kind.attach(group, parent);
        const succeeded = caller.call(callback, {
          ...note,
          group,
          onRender(draw) {
            checkFunction(draw, "onRender's argument", "onRender(({ releaseFactor }) => { … })");
            renders.push(draw);
            object.renderer ??= {
              caller,
              draw: (context) => renders.forEach((each) => caller.call(each, context)),
            };
          },
          onRelease(released) {
            checkFunction(released, "onRelease's argument", "onRelease(() => { … })");
            releases.push(released);
          },
        });
        const dispose = (): void => kind.dispose(group);
        const isUsed = kind.filled(group) || renders.length + releases.length > 0;
        if (!succeeded || !isUsed) return void dispose();
        const released = (): void => releases.forEach((each) => caller.call(each, undefined));
        return { content: group, released, dispose };
      },
    };
    scene.groupSources = [...scene.groupSources, source];
  };
}
