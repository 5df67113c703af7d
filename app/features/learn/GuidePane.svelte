<script lang="ts">
  import Icon from "../../ui/Icon.svelte";
  import { moveBetweenTabs } from "../../ui/tab-keys";
  import type { CourseState } from "./course/course-state.svelte";
  import type { Guide, GuidePage } from "./guide.svelte";

  let { guide }: { guide: Guide } = $props();
  const id = $props.id();
  const NAMES: Record<GuidePage, string> = { course: "Course", reference: "Reference" };
  const loadCourse = (): Promise<[typeof import("./course/Course.svelte"), CourseState]> =>
    Promise.all([import("./course/Course.svelte"), guide.loadCourseState()]);
  const isOpen = $derived(guide.page !== undefined);
  let pane = $state<HTMLElement>();
  let opener: Element | null = null;

  // This runs before the pane is removed, while it is still known whether the focus is in it.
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

{#snippet loading()}<p class="aside">Loading…</p>{/snippet}

{#snippet failure()}
  <p role="alert">This page could not be loaded. Check the connection, and reload.</p>
{/snippet}

{#if guide.page}
  <section bind:this={pane} class="pane" aria-label="Learn" data-guide>
    <div class="strip">
      <div role="tablist" aria-label="Learn">
        {#each Object.entries(NAMES) as [page, name] (page)}
          {@const chosen = page === guide.page}
          <button
            role="tab"
            class={["tab", { chosen }]}
            aria-selected={chosen}
            aria-controls={id}
            tabindex={chosen ? 0 : -1}
            onclick={() => (guide.page = page as GuidePage)}
            onkeydown={moveBetweenTabs}
          >
            {name}
          </button>
        {/each}
      </div>
      <button class="quiet" aria-label="Close this pane" title="Close" onclick={() => guide.toggle()}>
        <Icon name="close" />
      </button>
    </div>
    <div {id} role="tabpanel" aria-label={NAMES[guide.page]}>
      {#if guide.page === "course"}
        {#await loadCourse()}{@render loading()}
        {:then [{ default: Course }, courseState]}<Course {courseState} />
        {:catch}{@render failure()}{/await}
      {:else}
        {#await import("./reference/Reference.svelte")}{@render loading()}
        {:then { default: Reference }}<Reference doc={guide.host.doc} notices={guide.host.notices} />
        {:catch}{@render failure()}{/await}
      {/if}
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
