<script lang="ts" module>
  /** How far the latest lesson was read, for coming back from the reference. */
  let bookmark: { lesson: Lesson; top: number; revealed: boolean[] } | undefined;
</script>

<script lang="ts">
  import { onMount } from "svelte";
  import Icon from "../../../ui/Icon.svelte";
  import type { Lesson } from "../workshop/workshop";
  import type { CourseState } from "./course-state.svelte";
  import Prose from "./Prose.svelte";

  let { courseState, lesson }: { courseState: CourseState; lesson: Lesson } = $props();
  const id = $props.id();
  const { workshop, progress, inEditor } = $derived(courseState);
  const { done = false, draft } = $derived(progress.of(lesson.key));
  const { prose } = $derived(lesson);
  const number = $derived(workshop.lessons.indexOf(lesson) + 1);
  const next = $derived(courseState.neighbour(1));
  const back = $derived(draft ? "Back to your version" : "Open the sketch");
  const whereabouts = $derived(
    {
      sketch: draft ? "You are editing your version." : "The sketch is in the editor.",
      solution: "The solution is in the editor.",
      example: "An example is in the editor.",
      other: "Another sketch is in the editor.",
    }[inEditor ?? "other"],
  );
  let page: HTMLElement;

  const secrets = (): HTMLDetailsElement[] => [...page.querySelectorAll("details")];

  function remember(): void {
    bookmark = { lesson, top: page.scrollTop, revealed: secrets().map(({ open }) => open) };
  }

  onMount(() => {
    if (bookmark?.lesson !== lesson) return remember();
    for (const [index, secret] of secrets().entries()) secret.open = bookmark.revealed[index]!;
    page.scrollTop = bookmark.top;
  });

  function finish(): void {
    progress.note(lesson.key, { done: true });
    if (next) void courseState.study(next);
    else courseState.lesson = undefined;
  }
</script>

{#snippet step(label: string, to: Lesson | undefined, turn: string)}
  <button class="quiet" aria-label={label} title={label} disabled={!to} onclick={() => courseState.study(to)}>
    <span class="arrow" style:rotate={turn}><Icon name="down" /></span>
  </button>
{/snippet}

<nav class="strip" aria-label="Lessons">
  <button class="quiet" onclick={() => (courseState.lesson = undefined)}>All lessons</button>
  <span class="aside place">{number} of {workshop.lessons.length}</span>
  {@render step("Previous lesson", courseState.neighbour(-1), "90deg")}
  {@render step("Next lesson", next, "-90deg")}
</nav>
<article bind:this={page} class="page" aria-labelledby={id} onscroll={remember} ontogglecapture={remember}>
  {#if !courseState.isCourse}
    <p class="caption">{workshop.title}</p>
    <!-- A link leads straight here, past the list of lessons. -->
    {#if number === 1}<Prose {courseState} text={workshop.introduction} />{/if}
  {/if}
  <h2 {id} tabindex="-1">{lesson.title}</h2>
  <Prose {courseState} {lesson} text={prose.text} />
  {#if prose.task}
    <div class="task">
      <h3>Task</h3>
      <Prose {courseState} {lesson} text={prose.task} />
    </div>
  {/if}
  {#if prose.hint}
    <details>
      <summary>Hint</summary>
      <div><Prose {courseState} {lesson} text={prose.hint} /></div>
    </details>
  {/if}
  {#if prose.solution || lesson.solution}
    <details>
      <summary>Solution</summary>
      <div>
        <Prose {courseState} {lesson} text={prose.solution} />
        {#if lesson.solution}
          {@const isTried = inEditor === "solution" && lesson.sketch}
          <button
            class="key"
            onclick={() => (isTried ? courseState.openSketch() : courseState.openSolution(lesson))}
          >
            {isTried ? back : "Try the solution"}
          </button>
          {#if draft}<p class="aside">Your own version is kept.</p>{/if}
        {/if}
      </div>
    </details>
  {/if}
  <div class="buttons end">
    <label>
      <input
        type="checkbox"
        checked={done}
        onchange={({ currentTarget }) => progress.note(lesson.key, { done: currentTarget.checked })}
      />
      Done
    </label>
    <button class="key lit" onclick={finish}>{next ? "Finish and go on" : "Finish"}</button>
  </div>
</article>
{#if lesson.sketch}
  {@const isOpen = inEditor === "sketch"}
  <div class="buttons sketch">
    <p class="aside" role="status">{whereabouts}</p>
    <button
      class={isOpen ? "quiet" : ["key", { lit: !inEditor }]}
      onclick={() => (isOpen ? courseState.startAgain(lesson) : courseState.openSketch())}
    >
      {isOpen ? "Start again" : back}
    </button>
  </div>
{/if}

<style>
  nav {
    gap: 2px;
    padding-left: 11px;
    border-bottom: 1px solid var(--line);
  }
  .place {
    margin: 0 6px 0 auto;
  }
  .arrow {
    display: flex;
    font-size: var(--size-text);
  }
  :disabled {
    opacity: 0.35;
    pointer-events: none;
  }
  .task {
    padding: 10px 12px 12px;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
  }
  h3 {
    margin: 0 0 4px;
    color: var(--accent);
    font-size: 1em;
  }
  details {
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }
  summary {
    align-content: center;
    min-height: var(--size-control);
    padding: 0 12px;
    border-radius: var(--radius);
    font-weight: 550;
    cursor: pointer;
  }
  details > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 2px 12px 12px;
  }
  .end,
  .sketch {
    justify-content: space-between;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--size-control);
  }
  .sketch {
    padding: 5px var(--gap) 5px 16px;
    border-top: 1px solid var(--line);
  }
  .sketch p {
    flex: 1 1 7em;
  }
</style>
