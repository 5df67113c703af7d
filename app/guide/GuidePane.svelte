<script lang="ts">
  import { getGuide } from "./guide.svelte";

  const guide = getGuide();
  const pages = {
    course: () => import("../course/Course.svelte"),
    reference: () => import("../reference/Reference.svelte"),
  };
</script>

{#if guide.page}
  <section class="pane" aria-label="Learn">
    <div class="strip">
      <button class="tab" onclick={() => (guide.page = "course")}>Course</button>
      <button class="tab" onclick={() => (guide.page = "reference")}>Reference</button>
    </div>
    {#await pages[guide.page]() then { default: Page }}<Page workbench={guide.workbench} />{/await}
  </section>
{/if}
