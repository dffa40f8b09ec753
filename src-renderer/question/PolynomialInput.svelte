<script lang="ts">
  import { getModel } from '../model/context';

  const { document, answer, view } = getModel();

  /** A longer text is not drawn a second time to mark a place in it. */
  const MIRRORED = 3000;

  let field: HTMLTextAreaElement;
  const text = $derived(document.question.text);
  const isOffer = $derived(answer.letters?.question === document.question);
  const span = $derived(text.trim() === '' || isOffer ? undefined : answer.failure?.span);

  export function select(start = 0, end = text.length) {
    field.setSelectionRange(start, end);
    field.blur();
    field.focus();
  }

  /** The answer needs no Enter, and a new line takes Shift as well. */
  function onkeydown(event: KeyboardEvent) {
    if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) event.preventDefault();
  }

  $effect(() => {
    void view.focusRequests;
    // A menu that asked for this first hands the focus back to its button.
    const timer = setTimeout(() => select());
    return () => clearTimeout(timer);
  });
</script>

<div class="frame">
  <div class="scroller">
    <div class="stack" class:long={text.length > MIRRORED}>
      <div class="mirror" aria-hidden="true">
        {#if text.length <= MIRRORED}{text.slice(0, span?.start)}{#if span}<mark>
              {text.slice(span.start, span.end)}
            </mark>{text.slice(span.end)}{/if}{/if}&ZeroWidthSpace;
      </div>
      <textarea
        aria-label="Polynomial"
        data-document
        aria-describedby="reading"
        aria-invalid={span !== undefined}
        placeholder="Type or paste a polynomial"
        rows="1"
        spellcheck="false"
        autocapitalize="off"
        autocorrect="off"
        value={text}
        bind:this={field}
        oninput={({ currentTarget }) => document.type(currentTarget.value)}
        {onkeydown}></textarea>
    </div>
  </div>
</div>

<style>
  .frame {
    flex: 1;
    min-width: 22rem;
    padding: calc((var(--control) - 2.4rem) / 2 - 1px) 0;
    border: 1px solid var(--line);
    border-radius: 0.8rem;
    background: var(--page);
    font-size: 1.8rem;
    line-height: 2.4rem;
    font-variant-numeric: normal;
  }
  .frame:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .scroller {
    max-height: 7.2rem;
    overflow: hidden auto;
  }
  .stack {
    position: relative;
  }
  .mirror,
  textarea {
    padding: 0 1.2rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .mirror {
    color: transparent;
  }
  mark {
    border-radius: 0.3rem 0.3rem 0 0;
    background: var(--error-tint);
    box-shadow: inset 0 -2px var(--error);
    color: transparent;
  }
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: 0;
    outline: none;
    background: none;
    resize: none;
  }
  .long {
    height: 7.2rem;
  }
  .long textarea {
    overflow-y: auto;
  }
  :global([data-layout='short']) :is(.scroller, .long) {
    max-height: 4.8rem;
  }
  :global([data-layout='narrow']) .frame {
    flex-basis: 100%;
  }
</style>
