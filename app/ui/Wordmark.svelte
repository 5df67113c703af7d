<!-- The bar of the two t's runs on over the word: go on without a pause. -->
<svg viewBox="0 0 106 26" role="img" aria-label="Attacca">
  <circle cx="8" cy="17" r="6" />
  <circle cx="47" cy="17" r="6" />
  <circle cx="95" cy="17" r="6" />
  <path d="M14 11v12M53 11v12M101 11v12M21.5 2v17q0 4 4 4M31.5 2v17q0 4 4 4" />
  <path d="M68.5 12.8a6 6 0 1 0 0 8.4M84 12.8a6 6 0 1 0 0 8.4" />
  <path class="onward" d="M17.5 6H101m-3.5-3.5L101.5 6" />
</svg>

<style>
  svg {
    display: block;
    height: var(--height, 24px);
    fill: none;
    stroke: var(--text);
    stroke-width: 2.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .onward {
    stroke: var(--accent);
    stroke-width: 1.8;
  }
  @media (forced-colors: active) {
    svg,
    .onward {
      stroke: CanvasText;
    }
  }
</style>
