<!-- A box for a whole number. One that is out of bounds is put back to what it was. -->
<script lang="ts">
  interface Props {
    label: string;
    min: number;
    max: number;
    value: number;
    onchoose: (value: number) => void;
  }
  const { label, min, max, value, onchoose }: Props = $props();

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    if (input.reportValidity()) onchoose(input.valueAsNumber);
    else input.valueAsNumber = value;
  }
</script>

<label>{label} <input class="field" type="number" {min} {max} required {value} {onchange} /></label>

<style>
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.6rem;
    margin-top: 0.4rem;
  }
  input {
    width: 9rem;
  }
</style>
