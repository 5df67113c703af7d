<script lang="ts">
  import { onMount, type Snippet } from "svelte";
  import { innerHeight, innerWidth } from "svelte/reactivity/window";
  import * as v from "valibot";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import GuidePane from "../../features/learn/GuidePane.svelte";
  import Split from "../../ui/Split.svelte";
  import type { IdeParts } from "../ide-parts";
  import FoldingPanels from "./FoldingPanels.svelte";
  import { phone, PHONE_PX } from "./phone.svelte";

  interface Props {
    ide: IdeParts;
    code: Snippet;
    stage: Snippet;
    /** Whether an on-screen keyboard is up. */
    isTyping: boolean;
  }

  let { ide, code, stage, isTyping }: Props = $props();
  /** Under this width, a third of the window is too narrow for a lesson's code. */
  const NARROW_PX = 1400;

  const { appearance, commands, guide } = $derived(ide);
  const storage = new SafeStorage();
  const remembered = (key: string, schema: v.GenericSchema<number | null>): Preference<number | null> =>
    new Preference(storage, key, schema, null);
  const folded = new Preference(storage, "panels-folded", v.boolean(), false);

  const hasGuide = $derived(guide.page !== undefined);
  const roomPx = $derived(innerWidth.current! / appearance.scale);
  const isNarrow = $derived(roomPx < NARROW_PX);
  const isUpright = $derived(isNarrow && innerHeight.current! > innerWidth.current!);
  const codePercent = $derived.by(() => {
    if (!isUpright) return hasGuide && isNarrow ? 59 : 50;
    if (!phone.isIt) return 50;
    return isTyping ? 75 : phone.showsAll ? 30 : 50;
  });

  onMount(() =>
    commands.add({
      id: "fold-panels",
      title: "Fold the panels away",
      group: "View",
      synonyms: "hide collapse console",
      isOn: () => folded.value,
      perform: () => (folded.value = !folded.value),
    }),
  );
</script>

<!-- Every arrangement has the same elements, since moving the stage's iframe would reload it. -->
{#snippet learn()}<div class="guide"><GuidePane {guide} /></div>{/snippet}

{#snippet panels()}
  <div class="panels" hidden={phone.isSpare}><FoldingPanels {ide} bind:isFolded={folded.value} /></div>
{/snippet}

{#snippet output()}
  <Split
    name="stage"
    stacked
    initialPercent={phone.isIt ? 60 : isUpright ? 72 : 77}
    folds={folded.value || phone.isSpare ? "second" : undefined}
    {remembered}
    first={stage}
    second={panels}
  />
{/snippet}

{#snippet work()}
  <Split
    name="code"
    stacked={isUpright}
    reversed={isUpright && phone.isIt}
    initialPercent={codePercent}
    {remembered}
    first={code}
    second={output}
  />
{/snippet}

<main>
  <Split
    name="guide"
    stacked={isUpright && roomPx < PHONE_PX}
    initialPercent={isUpright ? 37 : 30}
    folds={hasGuide ? undefined : "first"}
    {remembered}
    first={learn}
    second={work}
  />
</main>

<style>
  main {
    padding: 0 var(--gap) var(--gap);
  }
  .guide,
  .panels {
    height: 100%;
  }
  /* Asked for during a performance, it lies over the picture. */
  :global([data-performing]) .guide:has(:global(*)) {
    position: fixed;
    z-index: 3;
    inset: var(--gap) var(--gap) calc(var(--floor) + var(--size-control) + 2 * var(--gap)) auto;
    width: min(30em, 90%);
    height: auto;
    visibility: visible;
  }
</style>
