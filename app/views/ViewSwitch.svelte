<script lang="ts">
  import type { ComponentProps } from "svelte";
  import Icon from "../shell/Icon.svelte";
  import type { Choice } from "./choice.svelte";

  interface Props {
    choice: Choice;
    icon: ComponentProps<typeof Icon>["name"];
    label: string;
    help: string;
  }

  let { choice, icon, label, help }: Props = $props();
</script>

<button class="quiet" aria-pressed={choice.isOn} title={help} onclick={() => choice.toggle()}>
  <Icon name={icon} />{label}
</button>

<style>
  [aria-pressed="true"] {
    color: var(--accent);
  }
</style>
