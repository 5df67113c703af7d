<script lang="ts">
  import { describePlace } from "../../ui/place";
  import type { RunState } from "./run-state";

  /** `errors` counts the places at which one stands. */
  let { run, errors }: { run: RunState; errors: number } = $props();
  /** A state that passes sooner, such as most set-ups, is not worth saying. */
  const SETTLE_MS = 500;

  /** Leaves out the words of an error while playing, which may change with every frame. */
  const topic = $derived(`${run.text} ${run.problem ? errors : ""} ${run.news}`);
  let said = $state.raw({ words: "" });

  function say(): void {
    const { text, problem, news } = run;
    const place = problem?.line === undefined ? "" : describePlace(problem);
    said = { words: [text, place, problem?.message, news].filter(Boolean).join(". ") };
  }

  $effect(() => {
    void topic;
    const timer = setTimeout(say, SETTLE_MS);
    return () => clearTimeout(timer);
  });
</script>

<!-- A new element each time, so that a second run is confirmed in the same words as the first. -->
<div class="unseen announcer" aria-live="polite">
  {#key said}<span>{said.words}</span>{/key}
</div>
