<script lang="ts">
  import Icon from "../../ui/Icon.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const { beatsToSwap } = $derived(workbench.runner.status);

  function withKeys(title: string, id: string): string {
    const keys = workbench.commands.keysOf(id);
    return keys ? `${title} (${keys})` : title;
  }
</script>

<button class="key lit run" title={withKeys("Run", "run")} onclick={() => workbench.run()}>
  <Icon name="play" /> Run
</button>
<button
  class="key"
  class:waiting={beatsToSwap !== null}
  aria-label="Run on the bar"
  title={withKeys("Run on the bar", "run-on-bar")}
  onclick={() => workbench.run({ at: "bar" })}
>
  <span class="sign">
    {#if beatsToSwap === null}<Icon name="bar" />{:else}{Math.max(1, Math.ceil(beatsToSwap))}{/if}
  </span>
  <span class="detail">On the bar</span>
</button>
<button
  class="key"
  aria-label="Stop"
  title={withKeys("Stop all sound", "stop")}
  onclick={() => workbench.runner.stop()}
>
  <Icon name="stop" />
</button>

<style>
  .run {
    padding: 0 17px 0 13px;
  }
  .sign {
    display: grid;
    place-content: center;
    width: calc(1.1 * var(--size-text));
  }
  .waiting {
    border-color: var(--accent);
    color: var(--accent);
  }
  .waiting .sign {
    font: 700 1.25em var(--font-code);
  }
</style>
