<script lang="ts" generics="T">
  interface Props {
    label: string;
    choices: readonly { value: T; label: string; hint?: string }[];
    value: T | null;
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
    flex-wrap: wrap;
    max-width: 100%;
    padding: 2px;
    border-radius: 0.8rem;
    background: var(--hover);
  }
  label {
    position: relative;
    flex: auto;
    min-width: var(--target);
    padding: 0 1.1rem;
    border-radius: 0.6rem;
    color: var(--muted);
    font-size: 1.3rem;
    font-weight: 500;
    line-height: calc(var(--control) - 4px);
    text-align: center;
    white-space: nowrap;
  }
  .chosen {
    font-weight: 600;
    background: var(--page);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--faint);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 0.6rem;
    appearance: none;
    cursor: pointer;
  }
  :global([data-layout='narrow']) label {
    padding-inline: 0.8rem;
  }
  @container pane (width < 64rem) {
    label {
      padding-inline: 0.8rem;
    }
  }
  @media (pointer: coarse) {
    label {
      line-height: var(--target);
    }
  }
</style>
