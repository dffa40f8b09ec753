<script lang="ts">
  import katex from 'katex';

  const { tex }: { tex: string } = $props();

  /** Screen readers get MathML. It costs as much as what is seen, so it waits for a pause in the typing. */
  const PAUSE_MS = 300;

  function typeset(element: HTMLElement) {
    const options = { throwOnError: false, strict: false };
    katex.render(tex, element, { ...options, output: 'html' });
    const timer = setTimeout(() => {
      const spoken = Object.assign(document.createElement('span'), { className: 'unseen' });
      katex.render(tex, spoken, { ...options, output: 'mathml' });
      element.append(spoken);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }
</script>

<span {@attach typeset}></span>

<style>
  span {
    position: relative;
  }
  /* Where it would otherwise stand, at the formula's end, it makes a scroller overflow by a pixel. */
  span > :global(.unseen) {
    top: 0;
    left: 0;
  }
</style>
