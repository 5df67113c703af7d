<script lang="ts">
  import type { Component } from "svelte";
  import Icon from "../shell/Icon.svelte";
  import { moveBetweenTabs } from "../shell/tab-keys";
  import type { Workbench } from "../shell/workbench.svelte";
  import { getGuide, type GuidePage } from "./guide.svelte";

  interface Page {
    name: string;
    load(): Promise<{ default: Component<{ workbench: Workbench }> }>;
  }

  const guide = getGuide();
  const id = $props.id();
  const pages: Record<GuidePage, Page> = {
    course: { name: "Course", load: () => import("../course/Course.svelte") },
    reference: { name: "Reference", load: () => import("../reference/Reference.svelte") },
  };
  const isOpen = $derived(guide.page !== undefined);
  let pane = $state<HTMLElement>();
  let opener: Element | null = null;

  // Before the pane goes, since the focus would go with it.
  $effect.pre(() => {
    if (isOpen) opener = document.activeElement;
    else if (document.activeElement?.closest(`[data-guide]`) && opener instanceof HTMLElement) {
      const target = opener;
      queueMicrotask(() => target.focus());
    }
  });

  $effect(() => {
    // A pane that opens with the page takes no focus.
    if (pane && navigator.userActivation?.hasBeenActive !== false && !pane.contains(document.activeElement))
      pane.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  });
</script>

{#if guide.page}
  {@const page = pages[guide.page]}
  <section bind:this={pane} class="pane" aria-label="Learn" data-guide>
    <div class="strip">
      <div role="tablist" aria-label="Learn">
        {#each Object.entries(pages) as [key, each] (key)}
          <button
            role="tab"
            class={["tab", { chosen: each === page }]}
            aria-selected={each === page}
            aria-controls={id}
            tabindex={each === page ? 0 : -1}
            onclick={() => (guide.page = key as GuidePage)}
            onkeydown={moveBetweenTabs}
          >
            {each.name}
          </button>
        {/each}
      </div>
      <button class="quiet" aria-label="Close this pane" title="Close" onclick={() => guide.toggle()}>
        <Icon name="close" />
      </button>
    </div>
    <div {id} role="tabpanel" aria-label={page.name}>
      {#await page.load()}
        <p class="aside">Loading…</p>
      {:then { default: Content }}
        <Content workbench={guide.workbench} />
      {:catch}
        <p role="alert">
          The {page.name.toLowerCase()} could not be loaded. Check the connection, and reload the page.
        </p>
      {/await}
    </div>
  </section>
{/if}

<style>
  [role="tablist"] {
    display: flex;
    flex: 1;
  }
  [role="tabpanel"] {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow-y: auto;
    border-top: 1px solid var(--line);
  }
  p {
    margin: 16px;
  }
</style>
