<script lang="ts">
  import { onMount } from "svelte";
  import type { Runner } from "../../playback/runner.svelte";
  import Icon from "../../ui/Icon.svelte";
  import { isTouch } from "../../ui/touch";
  import InputLights from "./InputLights.svelte";

  interface Props {
    runner: Runner;
    /** Is given the element that the sandbox is to fill. */
    attach: (container: HTMLElement) => void;
  }

  let { runner, attach }: Props = $props();
  const { status, verdict, downloads, screen } = $derived(runner);
  let container: HTMLElement;
  let width = $state(0);
  let height = $state(0);

  /** WebKit starts a frame's sound only for a gesture in that frame, so there a click passes through the button. */
  const needsGestureInFrame = navigator.vendor === "Apple Computer, Inc.";
  let awaitsKey = $state(false);

  /** In WebKit only the keyboard presses the button. The next key then goes to the frame. */
  function allowSound(): void {
    runner.sandbox.send("allowSound");
    if (!needsGestureInFrame) return;
    container.querySelector<HTMLElement>("iframe:not([inert])")?.focus();
    awaitsKey = true;
  }

  onMount(() => attach(container));
  $effect(() => {
    if (status.sound === "on") awaitsKey = false;
  });
</script>

<div class="stage" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- Moving or making this element again would reload the sandbox. -->
  <div
    class={["container", { projected: screen }]}
    style:width={screen && `${screen.width}px`}
    style:height={screen && `${screen.height}px`}
    style:scale={screen && Math.min(width / screen.width, height / screen.height)}
    bind:this={container}
  ></div>
  {#if status.transport === "idle"}
    <p class="empty">{verdict.kind === "working" ? "Tuning up…" : "The stage is empty"}</p>
  {/if}
  <InputLights inputs={runner.inputs} />
  <div class="downloads">
    {#each downloads as { title, fraction } (title)}
      <label>
        Loading {title}
        {#if fraction === undefined}<progress></progress>{:else}<progress value={fraction}></progress>{/if}
      </label>
    {/each}
  </div>
  <div class="call" aria-live="polite">
    {#if status.sound !== "on" && status.transport !== "idle"}
      <button class={["key lit", { "lets-through": needsGestureInFrame }]} onclick={allowSound}>
        <Icon name="sound" />
        {#if awaitsKey}Press any key for sound
        {:else if status.sound === "locked"}{isTouch ? "Tap" : "Click"} for sound
        {:else}Sound was interrupted: {isTouch ? "tap" : "click"} to bring it back{/if}
      </button>
    {/if}
  </div>
</div>

<style>
  .stage {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: clip;
    background: var(--well);
  }
  .container,
  .empty {
    position: absolute;
    inset: 0;
  }
  /* The frame has the projector's size. The browser scales the pointer's place along with it. */
  .projected {
    inset: 50% auto auto 50%;
    translate: -50% -50%;
  }
  .empty {
    display: grid;
    place-content: center;
    margin: 0;
    background: var(--well);
    color: var(--faint);
    pointer-events: none;
  }
  .downloads {
    position: absolute;
    top: 12px;
    left: 50%;
    display: grid;
    gap: var(--gap);
    translate: -50%;
    pointer-events: none;
  }
  label {
    display: grid;
    gap: 4px;
    padding: 8px 14px;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .call {
    position: absolute;
    z-index: 1;
    bottom: 18px;
    left: 50%;
    width: max-content;
    max-width: 100%;
    translate: -50%;
    pointer-events: none;
  }
  button:not(.lets-through) {
    pointer-events: auto;
  }
  /* The code that lies over the picture in performance mode must let that click through too. */
  :global(:root:has(.lets-through) .code-pane.performing > div) {
    pointer-events: none;
  }
  button {
    height: 40px;
    padding: 0 20px;
    border-radius: 20px;
    box-shadow: 0 4px 18px #00000060;
  }
</style>
