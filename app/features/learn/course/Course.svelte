<script lang="ts">
  import Icon from "../../../ui/Icon.svelte";
  import Contents from "./Contents.svelte";
  import type { CourseState } from "./course-state.svelte";
  import LessonPage from "./LessonPage.svelte";

  let { courseState }: { courseState: CourseState } = $props();
  const { lesson, workshop } = $derived(courseState);
  let root = $state<HTMLElement>();
  let hadFocus = false;

  // The button that was pressed disappears with its page, so the focus moves to the new page's title. Focus in the
  // editor stays.
  $effect.pre(() => {
    void [lesson, workshop];
    hadFocus = document.activeElement?.closest("[data-course]") != null;
  });
  $effect(() => {
    void [lesson, workshop];
    if (hadFocus) root?.querySelector("h2")?.focus();
  });
</script>

<div bind:this={root} class="course" data-course>
  <p class="unseen" role="status">{lesson ? `Lesson: ${lesson.title}` : ""}</p>
  {#if courseState.fault}
    <div class="fault">
      <p role="alert">{courseState.fault}</p>
      <button class="quiet" aria-label="Dismiss" onclick={() => (courseState.fault = undefined)}>
        <Icon name="close" />
      </button>
    </div>
  {/if}
  {#key lesson ?? workshop}
    {#if lesson}<LessonPage {courseState} {lesson} />{:else}<Contents {courseState} />{/if}
  {/key}
</div>

<style>
  .course {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow-wrap: anywhere;
  }
  .fault {
    display: flex;
    align-items: start;
    margin: var(--gap) var(--gap) 0;
    padding: 7px 7px 7px 12px;
    border: 1px solid var(--error);
    border-radius: var(--radius);
    background: var(--error-wash);
  }
  .fault p {
    flex: 1;
    margin: 2px 0;
    white-space: pre-line;
  }
  .course :global {
    .page {
      position: relative;
      display: grid;
      flex: 1;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 12px;
      min-height: 0;
      padding: 14px 16px 20px;
      overflow-y: auto;
    }
    h2 {
      margin: 0;
      outline: none;
      font-size: 1.45em;
      line-height: 1.2;
    }
    .buttons {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px;
    }
    .key {
      max-width: 100%;
    }
  }
</style>
