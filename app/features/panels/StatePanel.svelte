<script lang="ts">
  import type { StatePiece } from "../../../sandbox/protocol/reports";
  import type { SandboxControls } from "../../playback/frame/sandbox";
  import { fateOf } from "../../playback/state-words";
  import type { Place } from "../../ui/place";

  interface Props {
    pieces: StatePiece[];
    sandbox: SandboxControls;
    reveal: (place: Place) => void;
  }

  let { pieces, sandbox, reveal }: Props = $props();

  function lampOf({ isNaN, notice, fate }: StatePiece): string | undefined {
    if (isNaN) return "var(--error)";
    if (notice && notice !== "edited") return "var(--warning)";
    return fate === "carried" ? "var(--good)" : undefined;
  }

  $effect(() => {
    sandbox.set("watchState", true);
    return () => sandbox.set("watchState", false);
  });
</script>

{#if pieces.length === 0}
  <p class="aside">
    Your variables and the keys of withState() appear here. What you edit changes, and the rest goes on.
  </p>
{:else}
  <table aria-label="State">
    <thead class="unseen"><tr><th>Name</th><th>Value</th><th>At the last run</th><th>Reset</th></tr></thead>
    <tbody>
      <!-- By position: the ids come from the sandbox, which could repeat one. -->
      {#each pieces as piece, index (index)}
        <tr>
          <th scope="row">
            <button class="clipped" title="Show in the editor" onclick={() => reveal(piece)}>
              {piece.name}
            </button>
          </th>
          <td class="value clipped">{piece.preview}</td>
          <td class="aside">
            <span class="lamp" style:--lamp={lampOf(piece)}></span>
            {piece.isNaN ? "Not a number. The next run starts it afresh" : fateOf(piece)}
          </td>
          <td>
            <button
              class="quiet"
              aria-label="Reset {piece.name}"
              disabled={piece.notice === "local"}
              onclick={() => sandbox.send("resetState", [piece.id])}
            >
              Reset
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  p {
    padding: 10px 16px;
  }
  table,
  tbody {
    display: block;
  }
  tbody tr {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) minmax(0, 5fr) auto;
    align-items: center;
    gap: 10px;
    padding: 1px 8px 1px 16px;
    border-bottom: 1px solid var(--line);
  }
  th,
  .value {
    font: var(--size-small) var(--font-code);
  }
  th,
  td.aside {
    display: flex;
    align-items: center;
    gap: 7px;
  }
  .value {
    color: var(--code-number);
  }
</style>
