<!-- A solution set is proved by its sign chart, and a count by the signs of the members. A fraction has both. -->
<script lang="ts">
  import { getModel } from '../model/context';
  import Segmented from '../ui/Segmented.svelte';
  import MemberSigns from './MemberSigns.svelte';
  import SignChart from './SignChart.svelte';

  const { answer } = getModel();

  const CHOICES = [
    { value: true, label: 'Sign chart' },
    { value: false, label: 'Sturm sequence' },
  ];

  const asksForSet = $derived(answer.result?.echo.asksForSet ?? false);
  const hasChart = $derived(asksForSet || answer.result?.echo.hasDenominators);
  /** The user's choice holds until the question becomes one of the other kind. */
  let wantsChart = $derived(asksForSet);
</script>

{#snippet choice()}
  {#if hasChart}
    <Segmented label="Signs of" choices={CHOICES} value={wantsChart} onchoose={(value) => (wantsChart = value)} />
  {/if}
{/snippet}

{#if hasChart && wantsChart}<SignChart tools={choice} />{:else}<MemberSigns {choice} />{/if}
