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
    width: 32px;
    height: 18px;
    margin: 0;
    border-radius: 9px;
    outline-offset: 2px;
    background: radial-gradient(circle, var(--text) 6px, transparent 7px) left / 18px no-repeat
      var(--line-strong);
    appearance: none;
    cursor: pointer;
  }
  input:checked {
    background: radial-gradient(circle, var(--on-accent) 6px, transparent 7px) right / 18px no-repeat
      var(--accent);
  }
</style>
