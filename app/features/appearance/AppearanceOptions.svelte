<script lang="ts">
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Icon from "../../ui/Icon.svelte";
  import { THEMES } from "../../ui/themes";
  import { type Appearance, THEME_TITLES } from "./appearance.svelte";

  let { appearance, commands }: { appearance: Appearance; commands: Commands } = $props();
  const id = $props.id();
</script>

{#snippet resizer(commandId: string, icon: "add" | "subtract")}
  {@const command = commands.get(commandId)}
  <button
    class="key"
    aria-label={command?.title}
    aria-disabled={!command?.isAvailable?.()}
    onclick={() => commands.perform(commandId)}
  >
    <Icon name={icon} />
  </button>
{/snippet}

<!-- It comes first, so that its buttons stay under the pointer as everything grows. -->
<div role="group" aria-labelledby={id}>
  <span {id}>Text size</span>
  {@render resizer("smaller-text", "subtract")}
  <output>{Math.round(100 * appearance.scale)}%</output>
  {@render resizer("larger-text", "add")}
</div>
<div role="radiogroup" aria-label="Theme">
  {#each THEMES as theme (theme)}
    <label class="key">
      <input type="radio" name={id} value={theme} bind:group={appearance.theme} />
      {THEME_TITLES[theme]}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
  }
  span {
    flex: 1;
    font-weight: 550;
  }
  output {
    width: 3.2em;
    text-align: center;
  }
  label {
    flex: auto;
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
  }
  input {
    width: 1em;
    height: 1em;
    margin: 0;
    outline-offset: 2px;
  }
</style>
