<!-- Where a student gives a polynomial of their own to practise on. -->
<script lang="ts">
  import { getModel } from '../model/context';

  const { document, practice } = getModel();

  const own = $state({ ...practice.progress.own });
  const onGraph = $derived(document.question);
  const isOnGraphOther = $derived(onGraph.text.trim() !== '' && onGraph.text !== own.text);

  function start() {
    // A way of reading that was chosen for one text does not carry over to another.
    if (own.text === onGraph.text) own.options = onGraph.options;
    else if (own.text !== practice.progress.own.text) own.options = {};
    practice.takeOwn($state.snapshot(own));
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    start();
  }

  function takeFromGraph() {
    own.text = onGraph.text;
    own.lower = onGraph.range.lower;
    own.upper = onGraph.range.upper;
    start();
  }
</script>

{#snippet field(part: 'text' | 'lower' | 'upper', placeholder: string)}
  <input
    class="field"
    required={part === 'text'}
    spellcheck="false"
    autocapitalize="off"
    autocorrect="off"
    {placeholder}
    bind:value={own[part]}
  />
{/snippet}

<form {onsubmit}>
  <label>Your polynomial {@render field('text', 'x^3 - 7x + 7')}</label>
  <div class="ends">
    <label>Count from {@render field('lower', '−∞')}</label>
    <label>up to {@render field('upper', '∞')}</label>
  </div>
  <button class="button">Start</button>
  {#if isOnGraphOther}
    <button class="link" type="button" onclick={takeFromGraph}>Take the one on the graph</button>
  {/if}
</form>

<style>
  form,
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }
  form {
    gap: 1.2rem;
    margin-top: 0.8rem;
  }
  .ends {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 1rem;
  }
  .link {
    min-height: var(--target);
  }
</style>
