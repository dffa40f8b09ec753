<!-- Whether the Sequence tab is about every value of the parameter, or the slider's. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import Segmented from './Segmented.svelte';

  const { family, view } = getModel();

  const choices = $derived([
    { value: 'every', label: `Every ${family.subject?.parameter}` },
    { value: 'one', label: 'This value' },
  ]);
</script>

{#if view.offersCases}
  <Segmented
    label="Values of the parameter"
    {choices}
    value={family.isForEvery ? 'every' : 'one'}
    onchoose={(value) => (family.isForEvery = value === 'every')}
  />
{/if}
