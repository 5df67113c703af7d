<script lang="ts">
  import type { Snippet } from "svelte";
  import Markdown from "../markdown/Markdown.svelte";
  import type { Row, Table } from "./entry";

  interface Props {
    table: Table;
    /** The row that was searched for. */
    marked?: Row;
    type: Snippet<[string]>;
  }

  let { table, marked, type }: Props = $props();
</script>

<table>
  <caption class="caption">{table.title}</caption>
  <tbody>
    {#each table.rows as row (row.name)}
      <tr class:marked={row === marked}>
        <th scope="row">
          {#each row.name.split(/(?=[A-Z])/) as part, index (index)}{#if index > 0}<wbr
              />{/if}{part}{/each}{#if row.isOptional}<span title="Optional" aria-hidden="true">?</span><span
              class="unseen"
            >
              , optional
            </span>{/if}
        </th>
        <td>
          <Markdown text={row.prose} />
          <div class="type">{@render type(row.type)}</div>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--size-small);
    table-layout: fixed;
  }
  caption {
    padding-bottom: 4px;
    text-align: start;
  }
  th,
  td {
    padding: 5px 0;
    border-top: 1px solid var(--line);
    text-align: start;
    vertical-align: baseline;
  }
  th {
    width: 34%;
    padding-right: 6px;
    font-family: var(--font-code);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  th span,
  .type {
    color: var(--muted);
  }
  .type {
    font-size: var(--size-tiny);
  }
  .marked {
    background: var(--raised);
  }
  .marked th {
    color: var(--accent);
  }
</style>
