<script lang="ts">
  import type { GalleryItem } from "./gallery-items";

  interface Props {
    item: GalleryItem;
    isOpen: boolean;
    onclick: () => void;
    onkeydown: (event: KeyboardEvent) => void;
  }

  let { item, isOpen, onclick, onkeydown }: Props = $props();
</script>

<div role="listitem">
  <button class="choice" aria-current={isOpen} {onclick} {onkeydown}>
    <span class="picture" aria-hidden="true">
      <img loading="lazy" decoding="async" src={item.thumbnail} alt="" draggable="false" />
      {#if isOpen}<span class="mark">Open now</span>{/if}
    </span>
    <span class="title">{item.title}</span>
    <span class="aside">{item.lines} lines</span>
    <span class="aside sentence">{item.sentence}</span>
  </button>
</div>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 1px 8px;
    width: 100%;
    border-radius: var(--radius-pane);
    scroll-margin: 4.5em 0 8px;
    text-align: left;
  }
  button:focus-visible {
    outline-offset: 5px;
  }
  .picture,
  .sentence {
    grid-column: 1 / -1;
  }
  .picture {
    position: relative;
    overflow: hidden;
    margin-bottom: 7px;
    border-radius: var(--radius-pane);
    outline: 1px solid var(--line);
    background: var(--well);
    aspect-ratio: 8 / 5;
  }
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    transition: scale 200ms;
  }
  .title {
    font-size: 1.08em;
    font-weight: 620;
  }
  .mark {
    position: absolute;
    top: 8px;
    left: 8px;
    padding: 2px 9px;
    border-radius: 1em;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--size-small);
    font-weight: 650;
  }
  [aria-current="true"] .picture {
    outline: 2px solid var(--accent);
  }
  [aria-current="true"] .title {
    color: var(--accent);
  }
  @media (hover: hover) {
    button:hover img {
      scale: 1.04;
    }
    button:hover .title {
      color: var(--accent);
    }
  }
</style>
