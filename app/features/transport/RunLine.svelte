<script lang="ts">
  import type { Runner } from "../../playback/runner.svelte";
  import type { Verdict } from "../../playback/runs/messages";
  import { swapNews } from "../../playback/state-words";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import type { Place } from "../../ui/place";
  import PlaceLink from "../../ui/PlaceLink.svelte";
  import { runState, type RunState } from "./run-state";
  import RunAnnouncer from "./RunAnnouncer.svelte";

  interface Props {
    runner: Runner;
    commands: Commands;
    reveal: (place: Place) => void;
    /** Performance mode, in which the line says less. */
    mode: { isOn: boolean; isCodeHidden: boolean };
    /** How to run, for when there is no problem to show. */
    hint: string | undefined;
  }

  let { runner, commands, reveal, mode, hint }: Props = $props();
  const { faults } = $derived(runner.reports);
  /** Most set-ups are over by then. Showing them would be a flicker, and painting it would slow them. */
  const QUICK_MS = 100;
  let verdict = $state.raw<Verdict>({ kind: "none" });
  $effect(() => {
    const latest = runner.verdict;
    if (latest.kind !== "working") return void (verdict = latest);
    const timer = setTimeout(() => (verdict = latest), QUICK_MS);
    return () => clearTimeout(timer);
  });
  const ofState = $derived(swapNews(runner.reports.pieces));
  const stateWith = (verdict: Verdict): RunState => runState(verdict, runner.status, faults.gravest, ofState);
  const { mood, text, problem, news } = $derived(stateWith(verdict));
  const details = $derived([problem?.message, news].filter(Boolean).join(" "));
  const resetKeys = $derived(commands.keysOf("reset-and-run"));
</script>

<div class={["strip", "aside", mood, { performing: mode.isOn, bare: mode.isCodeHidden }]}>
  {#key verdict}<span class={["flash", verdict.kind]}></span>{/key}
  <span class="lamp"></span>
  <span
    class={["clipped state", { unseen: mode.isCodeHidden || (mode.isOn && mood === "good") }]}
    role="status"
    aria-live="off"
    aria-label="Run state"
    title={details || undefined}
  >
    <b>{text}</b>{details && `. ${details}`}
  </span>
  {#if runner.stateInTheWay.length > 0 && !mode.isCodeHidden}
    <button class="quiet reset" onclick={() => commands.perform("reset-and-run")}>
      Reset and run{resetKeys ? ` (${resetKeys})` : ""}
    </button>
  {/if}
  {#if problem && !mode.isCodeHidden}
    <PlaceLink place={problem} {reveal} />
  {:else if !mode.isOn && !news}
    <span class="hint">{hint}</span>
  {/if}
</div>
<!-- It is given the undelayed verdict: passing through "Setting up" makes it speak again when a run ends as the last one did. -->
<RunAnnouncer run={stateWith(runner.verdict)} errors={faults.all.length} />

<style>
  .strip {
    position: relative;
    padding: 0 16px;
    border-top: 1px solid var(--line);
  }
  .busy {
    --lamp: var(--accent);
  }
  .good {
    --lamp: var(--good);
  }
  .wary {
    --lamp: var(--warning);
  }
  .bad {
    --lamp: var(--error);
    background: var(--error-wash);
  }
  /* Over the picture it is one small line at most, and only a lamp while the code is hidden. */
  .performing {
    align-self: start;
    box-sizing: border-box;
    max-width: calc(100% - 4 * var(--size-control));
    height: 2em;
    margin: var(--gap);
    padding: 0 calc(1em - 3.5px);
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background: var(--backing);
    pointer-events: auto;
  }
  .bare:not(.bad) {
    opacity: 0;
  }
  .state {
    flex: 1;
  }
  /* An error's last sentence often says what to write. */
  :is(.wary, .bad):not(.performing) {
    height: auto;
    min-height: var(--size-strip);
  }
  :is(.wary, .bad):not(.performing) .state {
    display: -webkit-box;
    margin: 4px 0;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
    white-space: normal;
  }
  b {
    color: var(--text);
    font-weight: 550;
  }
  .reset {
    color: var(--text);
    box-shadow: inset 0 0 0 1px var(--muted);
  }
  .hint {
    white-space: nowrap;
  }
  .flash {
    position: absolute;
    inset: 0;
    opacity: 0;
    pointer-events: none;
  }
  .took-over,
  .refused {
    background: var(--good);
    animation: flash 600ms ease-out;
  }
  .refused {
    background: var(--error);
  }
  @keyframes flash {
    from {
      opacity: 0.35;
    }
  }
</style>
