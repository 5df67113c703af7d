<script lang="ts" module>
  const paths = {
    play: "M4.5 2.8v10.4L13 8z",
    bar: "M2.5 4v8L9 8zM13 2.5v11",
    stop: "M4 4h8v8H4z",
    restart: "M3 3v10M13 3.5v9L6 8z",
    add: "M8 3.5v9M3.5 8h9",
    subtract: "M3.5 8h9",
    close: "m4.5 4.5 7 7m0-7-7 7",
    rename: "m3 13 .7-3L11 2.7 13.3 5 6 12.3z",
    down: "m4.5 6.5 3.5 3.5 3.5-3.5",
    up: "m4.5 9.5 3.5-3.5 3.5 3.5",
    more: "M2.5 8h1m4 0h1m4 0h1",
    search: "M2.5 7a4.5 4.5 0 1 0 9 0 4.5 4.5 0 0 0-9 0m7.8 3.3 3.2 3.2",
    notice: "M2 8a6 6 0 1 0 12 0A6 6 0 0 0 2 8m6-3v3.5M8 11h.01",
    share: "M8 10V2.5M5 5l3-3 3 3M3 9v4.5h10V9",
    export: "M8 2.5V10M5 7.5l3 3 3-3M3 13.5h10",
    record: "M4 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0",
    sound: "M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6a3 3 0 0 1 0 4m2-6a6 6 0 0 1 0 8",
    silent: "M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6l4 4m0-4-4 4",
    options: "M2 5h6m4 0h2M2 11h2m4 0h6M8 5a2 2 0 1 0 4 0 2 2 0 0 0-4 0m-4 6a2 2 0 1 0 4 0 2 2 0 0 0-4 0",
    piano: "M1.5 3h13v10h-13zM5.8 13V3m4.4 10V3M5.3 3v5.5h1V3m3.4 0v5.5h1V3",
    keyboard: "M1 3.5h14v9H1zM4 6.5h.01m2.66 0h.01m2.66 0h.01M12 6.5h.01M5 9.7h6",
  };
  const filled = ["play", "bar", "stop", "restart", "record"];
</script>

<script lang="ts">
  let { name }: { name: keyof typeof paths } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true" fill={filled.includes(name) ? "currentColor" : "none"}>
  <path d={paths[name]} />
</svg>

<style>
  svg {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
