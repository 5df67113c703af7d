<script lang="ts">
  import { onMount } from "svelte";
  import type { Command } from "../devices/shortcuts";
  import { firstVisitSketch } from "../library/examples";
  import { Shelf } from "../library/shelf";
  import type { Sketch } from "../library/sketch";
  import { isLink } from "../sharing/link";
  import { readLinkOrSayWhy } from "../sharing/link-notice";
  import { Rig } from "../stage/rig";
  import Stage from "../stage/Stage.svelte";
  import Icon from "./Icon.svelte";
  import NoticeList from "./NoticeList.svelte";

  // An embed leaves nothing behind: its hang marks end with the tab.
  const rig = new Rig(new Shelf(() => sessionStorage), perform);
  const { runner, notices } = rig;
  let sketch: Sketch | undefined;

  function perform(command: Command): void {
    if (command === "stop") runner.stop();
    else if (sketch) void runner.run(sketch);
  }

  rig.consent.outputAllowed = () => perform("run");

  async function followLink(): Promise<void> {
    const { hash } = location;
    const found = isLink(hash) ? await readLinkOrSayWhy(hash, notices) : firstVisitSketch();
    if (!found || hash !== location.hash) return;
    sketch = found;
    await rig.load(sketch);
  }

  onMount(followLink);
</script>

<svelte:window onhashchange={followLink} />

<main aria-label="Stage">
  <Stage {rig} />
  <div>
    <NoticeList {notices} />
    {#if runner.verdict.kind === "refused"}
      <p role="alert">This sketch could not be run. {runner.verdict.problem?.message}</p>
    {/if}
    {#if runner.isHeldBack || runner.status.transport === "stopped"}
      <button class="key lit" onclick={() => perform("run")}><Icon name="play" /> Run</button>
    {/if}
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100%;
  }
  div {
    position: absolute;
    top: 0;
    left: 50%;
    display: grid;
    justify-items: center;
    width: min(100%, 560px);
    translate: -50%;
  }
  div > :global(section) {
    max-height: none;
  }
  p,
  button {
    margin: var(--gap);
  }
  p {
    color: var(--error);
    overflow-wrap: anywhere;
  }
</style>
