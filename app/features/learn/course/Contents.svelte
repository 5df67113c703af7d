<script lang="ts">
  import Icon from "../../../ui/Icon.svelte";
  import { findHandouts } from "../workshop/find-handouts";
  import HandOut from "../workshop/HandOut.svelte";
  import OpenWorkshop from "../workshop/OpenWorkshop.svelte";
  import type { StoredWorkshop } from "../workshop/workshop-store";
  import type { CourseState } from "./course-state.svelte";
  import { openWorkshops, removeWorkshop } from "./open-workshop";
  import Prose from "./Prose.svelte";

  let { courseState }: { courseState: CourseState } = $props();
  const { workshop, progress, currentLesson, course } = $derived(courseState);
  const doneCount = $derived(workshop.lessons.filter(({ key }) => progress.of(key).done).length);
  const kept = $derived(courseState.kept.all.toSorted((a, b) => a.title.localeCompare(b.title)));
  let heading: HTMLElement;

  async function open(files: File[]): Promise<void> {
    await openWorkshops(courseState, (await findHandouts(files, true)).workshops);
  }

  function remove(each: StoredWorkshop): void {
    heading.focus();
    removeWorkshop(courseState, each);
  }

  function goToWorkshops(): void {
    heading.focus();
    heading.scrollIntoView();
  }
</script>

{#snippet choice({ id, title }: StoredWorkshop)}
  <button class="row" aria-current={id === workshop.id} onclick={() => courseState.choose(id)}>
    {title}
  </button>
{/snippet}

<div class="page">
  <h2 tabindex="-1">{workshop.title}</h2>
  <Prose {courseState} text={workshop.introduction} />
  <div class="buttons">
    <button class="key lit" onclick={() => courseState.study()}>
      <Icon name="play" />
      {currentLesson ? "Continue" : "Start"}
    </button>
    <p class="aside count">{doneCount} of {workshop.lessons.length} done</p>
    <button class="quiet" onclick={goToWorkshops}>
      Workshops <Icon name="down" />
    </button>
  </div>
  <ol aria-label="Lessons">
    {#each workshop.lessons as lesson, index (lesson)}
      {@const { done } = progress.of(lesson.key)}
      <li>
        <button
          class="row"
          aria-current={lesson === currentLesson && "step"}
          onclick={() => courseState.study(lesson)}
        >
          <span class={["number", { done }]} aria-hidden="true">
            {#if done}<svg viewBox="0 0 16 16"><path d="m3.5 8.5 3 3 6-7" /></svg>{:else}{index + 1}{/if}
          </span>
          {lesson.title}
          {#if done}<span class="unseen">(done)</span>{/if}
        </button>
      </li>
    {/each}
  </ol>

  {#if !courseState.isCourse}
    <h3 class="caption">Hand it out</h3>
    <HandOut {workshop} />
  {/if}

  <h3 bind:this={heading} class="caption" tabindex="-1">Workshops</h3>
  {#if kept.length > 0}
    <ul aria-label="Workshops">
      <li>{@render choice({ ...course, title: "Attacca's own course" })}</li>
      {#each kept as each (each.id)}
        <li>
          {@render choice(each)}
          <button class="quiet" aria-label="Remove {each.title}" onclick={() => remove(each)}>Remove</button>
        </li>
      {/each}
    </ul>
  {/if}
  <OpenWorkshop {open} />
</div>

<style>
  ol,
  ul {
    margin: 0 -8px;
    padding: 0;
    list-style: none;
  }
  li,
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .row {
    flex: 1;
    min-height: var(--size-strip);
    padding: 3px 8px;
    border-radius: var(--radius);
    text-align: start;
  }
  .row[aria-current]:not([aria-current="false"]) {
    background: var(--raised);
    font-weight: 650;
  }
  .row:hover {
    background: var(--hover);
  }
  .number {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 1.85em;
    height: 1.85em;
    border: 1px solid var(--line-strong);
    border-radius: 1em;
    color: var(--muted);
    font-size: var(--size-small);
    white-space: nowrap;
  }
  .done {
    border-color: var(--good);
    color: var(--good);
  }
  .number svg {
    width: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .count {
    flex: 1;
    margin-left: 4px;
    white-space: nowrap;
  }
  h3 {
    padding-top: 14px;
    border-top: 1px solid var(--line);
    outline: none;
  }
</style>
