/** The settings of Bits UI that every popup shares: it hangs under the button that opened it, inside the window. */
export function placementAt(anchor: HTMLElement) {
  return {
    customAnchor: anchor,
    align: 'end',
    strategy: 'fixed',
    sideOffset: 6,
    collisionPadding: 8,
    // The lock on scrolling writes a style attribute, which the content security policy forbids.
    preventScroll: false,
    // The button closes the popup by itself, and takes the focus back.
    onInteractOutside(event: PointerEvent) {
      if (event.target instanceof Node && anchor.contains(event.target)) event.preventDefault();
    },
    onCloseAutoFocus: (event: Event) => event.preventDefault(),
  } as const;
}
