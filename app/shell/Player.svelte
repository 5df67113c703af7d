<script lang="ts">
  import { onMount } from "svelte";
  import { fetchExample, WELCOME_ID } from "../document/examples/example";
  import { isLink } from "../document/link/link";
  import { readLinkOrSayWhy } from "../document/link/link-notice";
  import { type Sketch, titleOf } from "../document/sketch/sketch";
  import { SafeStorage } from "../document/storage/safe-storage";
  import { Appearance } from "../features/appearance/appearance.svelte";
  import ReducedMotionCover from "../features/stage/ReducedMotionCover.svelte";
  import Stage from "../features/stage/Stage.svelte";
  import { useFonts } from "../ui/fonts";
  import { FullScreen } from "../ui/full-screen.svelte";
  import Icon from "../ui/Icon.svelte";
  import NoticeList from "../ui/NoticeList.svelte";
  import { keepAwake } from "../ui/wake-lock";
  import { runCommands } from "./run-commands";
  import { createStageParts } from "./stage-parts";

  new Appearance();
  // An embed leaves nothing behind: its hang marks end with the tab.
  const { runner, notices, commands, attach } = createStageParts(new SafeStorage(() => sessionStorage));
  let sketch = $state.raw<Sketch>();
  let editorAddress = $state("");
  let main: HTMLElement;
  const fullScreen = new FullScreen();
  const isPlaying = $derived(runner.status.transport === "playing");

  const play = (): void => void (sketch && runner.run(sketch));
  commands.add(...runCommands(play, () => runner.stop()));

  runner.midi.consent.outputAllowed = play;

  async function followLink(): Promise<void> {
    const { hash } = location;
    const found = isLink(hash)
      ? await readLinkOrSayWhy(hash, notices)
      : await fetchExample(WELCOME_ID, notices).then((sketch) => sketch && { sketch, assets: [] });
    if (!found || hash !== location.hash) return;
    sketch = found.sketch;
    editorAddress = location.pathname + hash;
    runner.setAssets(Promise.resolve(found.assets));
    await runner.open(sketch);
  }

  $effect(() => (fullScreen.isOn ? keepAwake(window) : undefined));
  onMount(() => void followLink().then(useFonts));
</script>

<svelte:window onhashchange={followLink} />
<svelte:head><title>{sketch ? `${titleOf(sketch)} · ` : ""}Attacca</title></svelte:head>

<main bind:this={main} aria-label="Stage" tabindex="-1">
  <div class="picture">
    <Stage {runner} {attach} />
    <ReducedMotionCover {runner} isAskedFor={fullScreen.isOn} focusStage={() => main.focus()} />
  </div>
  <div class="messages">
    <NoticeList {notices} />
    {#if runner.verdict.kind === "refused"}
      <p role="alert">This sketch could not be run. {runner.verdict.problem?.message}</p>
    {/if}
  </div>
  {#if sketch}
    <nav aria-label="Player" class:resting={fullScreen.isOn && isPlaying}>
      <button
        class={["key", { lit: !isPlaying }]}
        aria-label={isPlaying ? "Stop" : "Play"}
        onclick={() => (isPlaying ? runner.stop() : play())}
      >
        <Icon name={isPlaying ? "stop" : "play"} />
      </button>
      <span class="clipped">{titleOf(sketch)}</span>
      {#if fullScreen.isPossible}
        <button class="key" aria-pressed={fullScreen.isOn} onclick={() => fullScreen.set(!fullScreen.isOn)}>
          Full screen
        </button>
      {/if}
      <a class="key" href={editorAddress} target={self === top ? undefined : "_blank"} rel="noopener">
        Open in the editor
      </a>
    </nav>
  {/if}
</main>

<style>
  main {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .picture {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .messages {
    position: absolute;
    top: 0;
    left: 50%;
    display: grid;
    justify-items: center;
    width: min(100%, 42em);
    translate: -50%;
  }
  nav {
    --size-control: calc(44px + var(--growth));
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 6px;
    background: var(--case);
  }
  nav span {
    flex: 1;
    padding: 0 4px;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  /* On a full screen the picture has all of it, and the bar comes back when it is pointed at or touched. */
  .resting {
    position: absolute;
    inset: auto 0 0;
    opacity: 0;
    transition: opacity 300ms;
  }
  .resting:hover,
  .resting:has(:focus-visible) {
    opacity: 1;
  }
  p {
    margin: var(--gap);
    padding: var(--gap) 12px;
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--error);
    overflow-wrap: anywhere;
  }
</style>
