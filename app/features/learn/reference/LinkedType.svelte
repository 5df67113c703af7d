<!-- A signature or a type, in which each type that has an entry leads to it. -->
<script lang="ts">
  interface Props {
    text: string;
    isLinked: (name: string) => boolean;
    show: (id: string) => void;
  }

  let { text, isLinked, show }: Props = $props();
  // A name after a dot is another library's, or a member's.
  const pieces = $derived(text.split(/(?<![\w."])([A-Z]\w+)/));
</script>

<code>
  {#each pieces as piece, index (index)}
    {#if index % 2 === 1 && isLinked(piece)}
      <button onclick={() => show(piece)}>{piece}</button>
    {:else}{piece}{/if}
  {/each}
</code>

<style>
  code {
    font-family: var(--font-code);
    overflow-wrap: anywhere;
  }
  button {
    color: var(--code-type);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
</style>
