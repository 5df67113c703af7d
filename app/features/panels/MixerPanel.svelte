<script lang="ts">
  import type { Runner } from "../../playback/runner.svelte";
  import { meterPercent } from "../../ui/meter-percent";

  let { runner }: { runner: Runner } = $props();

  const switches = [
    ["muted", "Mute"],
    ["soloed", "Solo"],
  ] as const;

  $effect(() => {
    runner.sandbox.set("watchLevels", true);
    return () => runner.sandbox.set("watchLevels", false);
  });
</script>

<ul aria-label="Loops">
  {#each runner.status.loops as { name, level }, index (index)}
    <li>
      <code class="clipped">{name}</code>
      <div role="meter" aria-label="Level of {name}" aria-valuenow={meterPercent(Math.abs(level))}>
        <i style:width="{meterPercent(Math.abs(level))}%"></i>
      </div>
      {#each switches as [kind, label] (kind)}
        <button
          class="quiet"
          aria-label="{label} {name}"
          aria-pressed={runner.mixer.mix[kind].includes(name)}
          onclick={() => runner.mixer.toggle(kind, name)}
        >
          {label[0]}
        </button>
      {/each}
    </li>
  {:else}
    <li class="aside">Each loop() and song() of the running sketch gets a strip here.</li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: 2px 24px;
    margin: 0;
    padding: 8px 12px 8px 16px;
  }

  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  code {
    width: 9ch;
    font-family: var(--font-code);
  }

  div {
    flex: 1;
    height: 6px;
    border-radius: 3px;
    background: var(--well);
  }

  i {
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--good);
  }

  button[aria-pressed="true"] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
