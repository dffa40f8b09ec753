/** How far to scroll so that the part from `start` to `end` lies in sight, its start first. */
function shortfall(start: number, end: number, least: number, most: number): number {
  if (start < least) return start - least;
  return Math.max(0, Math.min(end - most, start - least));
}

/**
 * Scrolls the `Scroller` around an element just enough to show it, with its `scroll-margin`.
 * The browser's `scrollIntoView` would scroll a phone's whole page too, away from the text that is being typed.
 */
export function revealInPane(element: Element): void {
  const scroller = element.closest('[data-scroller]');
  if (!scroller) return;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  const style = getComputedStyle(element);
  const above = parseFloat(style.scrollMarginTop);
  const below = parseFloat(style.scrollMarginBottom);
  const beside = parseFloat(style.scrollMarginLeft);
  scroller.scrollBy(
    shortfall(left - beside, right, frame.left, frame.left + scroller.clientWidth),
    shortfall(top - above, bottom + below, frame.top, frame.top + scroller.clientHeight),
  );
}
