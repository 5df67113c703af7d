<!-- The text may be anybody's. Its tokens become elements that are named here, and never markup. -->
<script lang="ts">
  import type { MarkedToken, Token, Tokens } from "marked";
  import { BoundedLexer, isScript } from "./bounded-lexer";
  import CodeBlock from "./CodeBlock.svelte";
  import { decodeEntities } from "./entities";
  import { safeAddress } from "./safe-address";

  interface Props {
    text: string;
    /** Gives a Run button to each `ts` block, or to those that `mayRun`. */
    run?: (source: string) => void;
    mayRun?: (source: string) => boolean;
    /** The address of a picture that came with the text. Any other is shown as its description. */
    picture?: (path: string) => Promise<string | undefined>;
    /** What a code span such as `keys:run` is shown as. */
    keysOf?: (command: string) => string | undefined;
  }

  let { text, run, mayRun = () => true, picture, keysOf }: Props = $props();
  const tokens = $derived(new BoundedLexer().lex(text));

  const WRAPPERS: Record<string, string> = {
    paragraph: "p",
    blockquote: "blockquote",
    strong: "strong",
    em: "em",
    del: "del",
    list_item: "li",
  };
  const KEYS = "keys:";
  /** The page and the pane have the first two levels. */
  const headingOf = (depth: number): string => `h${Math.min(6, Math.max(3, depth + 1))}`;
</script>

{#snippet row(cells: Tokens.TableCell[])}
  <tr>
    {#each cells as cell, index (index)}
      <svelte:element this={cell.header ? "th" : "td"} style:text-align={cell.align}>
        {@render all(cell.tokens)}
      </svelte:element>
    {/each}
  </tr>
{/snippet}

{#snippet one(token: MarkedToken)}
  {#if token.type === "text"}
    {#if token.tokens}{@render all(token.tokens)}{:else}{decodeEntities(token.text)}{/if}
  {:else if WRAPPERS[token.type] && "tokens" in token}
    <svelte:element this={WRAPPERS[token.type]}>{@render all(token.tokens)}</svelte:element>
  {:else if token.type === "heading"}
    <svelte:element this={headingOf(token.depth)} class="heading">{@render all(token.tokens)}</svelte:element>
  {:else if token.type === "codespan"}
    {@const keys = token.text.startsWith(KEYS) && keysOf?.(token.text.slice(KEYS.length))}
    {#if keys}<kbd>{keys}</kbd>{:else}<code>{token.text}</code>{/if}
  {:else if token.type === "code"}
    {@const runs = isScript(token) && mayRun(token.text)}
    <CodeBlock source={token.text} isColoured={isScript(token)} run={runs ? run : undefined} />
  {:else if token.type === "link"}
    {@const href = safeAddress(token.autolink ? token.href : decodeEntities(token.href))}
    {#if href}
      <a {href} title={href} target="_blank" rel="noopener noreferrer">{@render all(token.tokens)}</a>
    {:else}{@render all(token.tokens)}{/if}
  {:else if token.type === "image"}
    {@const alt = decodeEntities(token.text)}
    {#await picture?.(token.href) then src}
      {#if src}<img {src} {alt} />{:else}<em>[Picture: {alt || token.href}]</em>{/if}
    {/await}
  {:else if token.type === "list"}
    {#if token.ordered}
      <ol start={Number(token.start)}>{@render all(token.items)}</ol>
    {:else}<ul>{@render all(token.items)}</ul>{/if}
  {:else if token.type === "table"}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a wide one scrolls, also by keys) -->
    <div class="table" role="group" aria-label="Table" tabindex="0">
      <table>
        <thead>{@render row(token.header)}</thead>
        <tbody>
          {#each token.rows as cells, index (index)}{@render row(cells)}{/each}
        </tbody>
      </table>
    </div>
  {:else if token.type === "html" && token.block}
    <p class="raw">{token.text.trim()}</p>
  {:else if token.type === "html" || token.type === "escape"}
    {token.text}
  {:else if token.type === "checkbox"}
    {token.checked ? "☑ " : "☐ "}
  {:else if token.type === "br"}
    <br />
  {:else if token.type === "hr"}
    <hr />
  {/if}
{/snippet}

{#snippet all(list: Token[] = [])}
  {#each list as token (token)}{@render one(token as MarkedToken)}{/each}
{/snippet}

<div class="markdown">{@render all(tokens)}</div>

<style>
  .markdown {
    min-width: 0;
    line-height: 1.55;
    overflow-wrap: break-word;
  }
  .markdown :global(:is(p, ul, ol, blockquote, .table)) {
    margin-block: 0.8em;
  }
  div.markdown > :global(:first-child) {
    margin-top: 0;
  }
  div.markdown > :global(:last-child) {
    margin-bottom: 0;
  }
  .markdown :global(blockquote) {
    margin-inline: 0;
    padding-left: 0.9em;
    border-left: 2px solid var(--line-strong);
    color: var(--muted);
  }
  .heading {
    margin: 1.3em 0 0.4em;
    font-size: 1.08em;
  }
  ul,
  ol {
    padding-left: 1.5em;
  }
  code,
  kbd {
    padding: 0.1em 0.3em;
    border-radius: 4px;
    background: var(--raised);
    font-size: 0.9em;
    box-decoration-break: clone;
  }
  code {
    font-family: var(--font-code);
  }
  kbd {
    border: 1px solid var(--line-strong);
    white-space: nowrap;
  }
  img {
    max-width: 100%;
    border-radius: var(--radius);
  }
  hr {
    border: 0;
    border-top: 1px solid var(--line-strong);
  }
  .raw {
    white-space: pre-wrap;
  }
  .table {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  tr > :global(*) {
    padding: 0.3em 0.7em 0.3em 0;
    border-bottom: 1px solid var(--line);
    text-align: start;
    vertical-align: baseline;
  }
  thead {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
