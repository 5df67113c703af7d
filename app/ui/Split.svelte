<script lang="ts">
  import type { Snippet } from "svelte";
  import * as v from "valibot";

  interface Props {
    /** The first pane's name. Its share is remembered under that. */
    name: string;
    /** One above the other, rather than side by side. */
    stacked: boolean;
    /** Whether the first pane is shown below the second. */
    reversed?: boolean;
    /** The first pane's share until the user chooses one. */
    initialPercent: number;
    /** The pane that is folded: it takes only the room that its content needs. */
    folds?: "first" | "second";
    /** Gives the place where a share is remembered under that key. Null is the initial share. */
    remembered: (key: string, schema: v.GenericSchema<number | null>) => { value: number | null };
    first: Snippet;
    second: Snippet;
  }

  let { name, stacked, reversed = false, initialPercent, folds, remembered, first, second }: Props = $props();
  const LEAST_PERCENT = 15;
  const MOST_PERCENT = 90;
  const STEP_PERCENT = 2;

  const share = v.nullable(v.pipe(v.number(), v.minValue(LEAST_PERCENT), v.maxValue(MOST_PERCENT)));
  const chosen = $derived(remembered(`${name}-${stacked ? "height" : "width"}`, share));
  const percent = $derived(chosen.value ?? initialPercent);
  let split: HTMLElement;
  let dragging = $state(false);

  function resize(wanted: number): void {
    chosen.value = Math.min(MOST_PERCENT, Math.max(LEAST_PERCENT, wanted));
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    dragging = true;
  }

  function drag(event: PointerEvent): void {
    if (!dragging) return;
    const { left, top, width, height } = split.getBoundingClientRect();
    const fraction = stacked ? (event.clientY - top) / height : (event.clientX - left) / width;
    resize(100 * (reversed ? 1 - fraction : fraction));
  }

  function step(event: KeyboardEvent): void {
    const forward = reversed ? -STEP_PERCENT : STEP_PERCENT;
    const wanted = {
      [stacked ? "ArrowUp" : "ArrowLeft"]: percent - forward,
      [stacked ? "ArrowDown" : "ArrowRight"]: percent + forward,
      Home: LEAST_PERCENT,
      End: MOST_PERCENT,
    }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    resize(wanted);
  }
</script>

<div bind:this={split} class={["split", { stacked, reversed, dragging }]}>
  <div class="side" style:flex={folds === "first" ? "none" : percent}>{@render first()}</div>
  <!-- A separator that takes the focus is a widget in ARIA, which these two rules do not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="handle"
    role="separator"
    tabindex="0"
    aria-label="{stacked ? 'Height' : 'Width'} of the {name}"
    hidden={folds !== undefined}
    aria-orientation={stacked ? "horizontal" : "vertical"}
    aria-valuemin={LEAST_PERCENT}
    aria-valuemax={MOST_PERCENT}
    aria-valuenow={Math.round(percent)}
    onpointerdown={grab}
    onpointermove={drag}
    onlostpointercapture={() => (dragging = false)}
    ondblclick={() => (chosen.value = null)}
    onkeydown={step}
  ></div>
  <div class="side" style:flex={folds === "second" ? "none" : 100 - percent}>{@render second()}</div>
</div>

<style>
  .split {
    display: flex;
    height: 100%;
  }
  .stacked {
    flex-direction: column;
  }
  .reversed {
    flex-direction: column-reverse;
  }
  .side {
    min-width: 0;
    min-height: 0;
  }
  /* Pointer capture alone does not hold over an iframe of another process. */
  .dragging > .side {
    pointer-events: none;
    user-select: none;
  }
  .handle {
    position: relative;
    z-index: 1;
    display: grid;
    flex: 0 0 var(--gap);
    place-content: center;
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }
  .handle[hidden] {
    display: none;
  }
  .handle::after {
    forced-color-adjust: none;
    width: 2px;
    height: 32px;
    border-radius: 1px;
    background: var(--line-strong);
    content: "";
  }
  .stacked > .handle {
    cursor: row-resize;
  }
  .stacked > .handle::after {
    width: 32px;
    height: 2px;
  }
  .handle:is(:hover, :focus-visible)::after {
    background: var(--accent);
    scale: 2;
  }
  .handle:focus-visible {
    border-radius: 4px;
    outline: 2px solid var(--accent);
  }
  @media (pointer: coarse) {
    .handle::before {
      position: absolute;
      inset: -8px;
      content: "";
    }
  }
</style>
