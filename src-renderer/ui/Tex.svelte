<script lang="ts">
  import katex from 'katex';

  interface Props {
    tex: string;
    /** A long formula then replaces the one before it a frame late, and does not hold up what changes with it. */
    canWait?: boolean;
    /** The parent tells screen readers what it says. */
    isLabelled?: boolean;
  }
  const { tex, canWait, isLabelled }: Props = $props();

  /** Screen readers get MathML. It costs as much as what is seen, so it waits for a pause in the typing. */
  const PAUSE_MS = 300;
  /** Setting more characters of LaTeX than this takes a good part of a frame. */
  const LONG = 60;
  const OPTIONS = { throwOnError: false, strict: false };

  function typeset(element: HTMLElement) {
    const source = tex;
    let frame = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function speak() {
      const spoken = Object.assign(document.createElement('span'), { className: 'unseen' });
      katex.render(source, spoken, { ...OPTIONS, output: 'mathml' });
      element.append(spoken);
    }
    function show() {
      katex.render(source, element, { ...OPTIONS, output: 'html' });
      if (!isLabelled) timer = setTimeout(speak, PAUSE_MS);
    }
    function showAfterPainting() {
      timer = setTimeout(show);
    }

    if (canWait && source.length > LONG && element.hasChildNodes()) frame = requestAnimationFrame(showAfterPainting);
    else show();
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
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
