<script lang="ts">
  interface Props {
    label: string;
    help: string;
    isOn: boolean;
    set: (isOn: boolean) => void;
  }

  let { label, help, isOn, set }: Props = $props();
  const id = $props.id();
</script>

<div>
  <input
    {id}
    type="checkbox"
    role="switch"
    aria-describedby="{id}-help"
    checked={isOn}
    onchange={(event) => set(event.currentTarget.checked)}
  />
  <label for={id}>{label}</label>
  <p id="{id}-help" class="aside">{help}</p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 12px;
  }
  label {
    font-weight: 550;
    cursor: pointer;
  }
  p {
    grid-column: 2;
  }
  input {
    width: 2.4em;
    height: 1.4em;
    margin: 0;
    border-radius: 0.7em;
    outline-offset: 2px;
    background: radial-gradient(circle, var(--muted) 0.42em, transparent 0.48em) left / 1.4em no-repeat
      var(--well);
    box-shadow: inset 0 0 0 1px var(--faint);
    appearance: none;
    cursor: pointer;
  }
  input:checked {
    background: radial-gradient(circle, var(--on-accent) 0.45em, transparent 0.51em) right / 1.4em no-repeat
      var(--accent);
    box-shadow: none;
  }
  @media (pointer: coarse) {
    div {
      align-items: center;
    }
    input {
      font-size: 1.4em;
    }
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
</style>
