<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    choices: readonly { value: T; label: string; hint?: string }[];
    value: T;
    onchoose: (value: T) => void;
  }
  const { label, choices, value, onchoose }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.value)}
    <label class:chosen={choice.value === value} title={choice.hint}>
      <input type="radio" {name} checked={choice.value === value} onchange={() => onchoose(choice.value)} />
      {choice.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: 8px;
    background: var(--hover);
  }
  label {
    position: relative;
    flex: auto;
    padding: 0 11px;
    border-radius: 6px;
    color: var(--muted);
    font-size: 13px;
    font-weight: 500;
    line-height: 26px;
    text-align: center;
    white-space: nowrap;
  }
  .chosen {
    background: var(--page);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--line);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 6px;
    appearance: none;
    cursor: pointer;
  }
</style>
