<script lang="ts">
  import Icon from "./Icon.svelte";
  import type { Notices } from "./notices.svelte";

  let { notices }: { notices: Notices } = $props();
</script>

<section aria-label="Notices" aria-live="polite">
  {#each notices.all as notice (notice.topic)}
    <div>
      <p>{notice.text}</p>
      {#if notice.action}
        <button class="quiet action" onclick={() => notices.act(notice.topic)}>{notice.action.label}</button>
      {/if}
      <button class="quiet" aria-label="Dismiss" onclick={() => notices.dismiss(notice.topic)}>
        <Icon name="close" />
      </button>
    </div>
  {/each}
</section>

<style>
  div {
    display: flex;
    align-items: start;
    gap: 4px;
    margin: var(--gap);
    padding: 7px 7px 7px 12px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
  }
  p {
    flex: 1;
    margin: 2px 0;
    overflow-wrap: anywhere;
  }
  .action {
    color: var(--accent);
    font-size: inherit;
    font-weight: 600;
  }
</style>
