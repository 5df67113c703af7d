<script lang="ts">
  import type { Runner } from "../../playback/runner.svelte";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Icon from "../../ui/Icon.svelte";

  let { runner, commands }: { runner: Runner; commands: Commands } = $props();
  const { beatsToSwap } = $derived(runner.status);

  function withKeys(title: string, id: string): string {
    const keys = commands.keysOf(id);
    return keys ? `${title} (${keys})` : title;
  }
</script>

<button class="key lit run" title={withKeys("Run", "run")} onclick={() => commands.perform("run")}>
  <Icon name="play" /> Run
</button>
<button
  class="key"
  class:waiting={beatsToSwap !== null}
  aria-label="Run on the bar"
  title={withKeys("Run on the bar", "run-on-bar")}
  onclick={() => commands.perform("run-on-bar")}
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
  onclick={() => runner.stop()}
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
