<script lang="ts">
  import type { ComponentProps } from "svelte";
  import type { Preference } from "../../document/storage/preference.svelte";
  import Icon from "../../ui/Icon.svelte";

  interface Props {
    isOn: Preference<boolean>;
    icon: ComponentProps<typeof Icon>["name"];
    label: string;
    help: string;
  }

  let { isOn, icon, label, help }: Props = $props();
</script>

<button class="quiet" aria-pressed={isOn.value} title={help} onclick={() => (isOn.value = !isOn.value)}>
  <Icon name={icon} />{label}
</button>

<style>
  [aria-pressed="true"] {
    color: var(--accent);
  }
</style>
