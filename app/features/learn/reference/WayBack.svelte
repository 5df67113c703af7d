<script lang="ts">
  import { onMount } from "svelte";
  import { titleOf } from "../../../document/sketch/sketch";
  import type { Notices } from "../../../ui/notices.svelte";
  import type { Detour } from "./detour.svelte";

  interface Props {
    detour: Detour;
    notices: Notices;
    /** Called as the button is pressed, which may then go, and the focus with it. */
    left: () => void;
  }

  let { detour, notices, left }: Props = $props();
  const TOPIC = "way-back";

  // While the pane is closed, a notice offers the way back.
  onMount(() => {
    const known = { detour, notices };
    notices.dismiss(TOPIC);
    return () => queueMicrotask(() => offer(known));
  });

  function offer({ detour, notices }: Omit<Props, "left">): void {
    if (!detour.wayBack) return;
    notices.show({
      topic: TOPIC,
      text: `“${titleOf(detour.wayBack)}” was open before this example.`,
      action: { label: "Go back", perform: () => void detour.goBack() },
      endsWithSketch: true,
    });
  }
</script>

<div aria-live="polite">
  {#if detour.wayBack}
    <p>
      <button class="key" onclick={() => (left(), detour.goBack())}>
        <span class="clipped">Back to “{titleOf(detour.wayBack)}”</span>
      </button>
    </p>
  {/if}
</div>

<style>
  p {
    margin: 0;
    padding: var(--gap);
    border-top: 1px solid var(--line);
  }
  button {
    width: 100%;
  }
</style>
