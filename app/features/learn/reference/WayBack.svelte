<script lang="ts">
  import { onMount } from "svelte";
  import { titleOf } from "../../../document/sketch/sketch";
  import type { Notices } from "../../../ui/notices.svelte";
  import type { ExampleTrail } from "./example-trail.svelte";

  interface Props {
    examples: ExampleTrail;
    notices: Notices;
    /** Called as the button is pressed, which may then go, and the focus with it. */
    left: () => void;
  }

  let { examples, notices, left }: Props = $props();
  const TOPIC = "way-back";

  // While the pane is closed, a notice offers the way back.
  onMount(() => {
    const known = { examples, notices };
    notices.dismiss(TOPIC);
    return () => queueMicrotask(() => offer(known));
  });

  function offer({ examples, notices }: Omit<Props, "left">): void {
    if (!examples.wayBack) return;
    notices.show({
      topic: TOPIC,
      text: `“${titleOf(examples.wayBack)}” was open before this example.`,
      action: { label: "Go back", perform: () => void examples.goBack() },
      endsWithSketch: true,
    });
  }

  function goBack(): void {
    left();
    void examples.goBack();
  }
</script>

<div aria-live="polite">
  {#if examples.wayBack}
    <p>
      <button class="key" onclick={goBack}>
        <span class="clipped">Back to “{titleOf(examples.wayBack)}”</span>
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
