// These functions run in the page, so each holds all that it uses.

/** Text that is cut off, lies over other text, or is a number broken across lines. Dots at its end are no fault. */
export function layoutFaults() {
  const SLACK = 1.5;
  const faults = [];
  const quoted = (node) => `“${(node.parentElement.closest('.katex') ?? node).textContent.trim().slice(0, 40)}”`;
  const say = (what, ...nodes) => faults.push(`${what}: ${nodes.map(quoted).join(' and ')}`);

  function rectsOf(node, start = 0, end = node.length) {
    const range = document.createRange();
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].filter(({ width }) => width > 0.5);
  }

  /** A font's box has room above and below its letters. */
  const inked = ({ left, right, top, bottom, height }) => ({
    left,
    right,
    top: top + 0.22 * height,
    bottom: bottom - 0.22 * height,
  });

  /** The part of a box that can be seen, and whether some of it can never be. */
  function seen(node, whole) {
    const box = { ...whole };
    const isReachable = { left: false, top: false };
    let isCut = false;
    for (let parent = node.parentElement; parent !== document.documentElement; parent = parent.parentElement) {
      const style = getComputedStyle(parent);
      const frame =
        parent === document.body ? new DOMRect(0, 0, innerWidth, innerHeight) : parent.getBoundingClientRect();
      const axes = [
        [style.overflowX, 'left', 'right'],
        [style.overflowY, 'top', 'bottom'],
      ];
      for (const [overflow, start, end] of axes) {
        if (overflow === 'visible' && !/strict|paint|content/.test(style.contain)) continue;
        isReachable[start] ||= /auto|scroll/.test(overflow) || (start === 'left' && style.textOverflow === 'ellipsis');
        isCut ||= !isReachable[start] && (box[start] < frame[start] - SLACK || box[end] > frame[end] + SLACK);
        box[start] = Math.max(box[start], frame[start]);
        box[end] = Math.min(box[end], frame[end]);
      }
      if (style.position === 'fixed') break;
    }
    return { box, isCut, isInSight: box.left < box.right && box.top < box.bottom };
  }

  /** What lies in another layer, such as a menu or a table's sticky head, has a background that covers the rest. */
  function layerOf(node) {
    let parent = node.parentElement;
    while (parent && !/sticky|fixed/.test(getComputedStyle(parent).position)) parent = parent.parentElement;
    return node.parentElement.closest('[role=tooltip]') ?? parent;
  }

  const pieces = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const parent = node.parentElement;
    const isUnseen = parent.closest('.unseen, .mirror, textarea, option') || !/[^\s\u200b]/.test(node.data);
    if (isUnseen || getComputedStyle(parent).visibility === 'hidden') continue;
    for (const rect of rectsOf(node)) {
      const { box, isCut, isInSight } = seen(node, inked(rect));
      // A legend drops the keys that it has no room for.
      if (isCut && (isInSight || !parent.closest('.legend'))) say('cut off', node);
      if (isInSight) pieces.push({ node, box, layer: layerOf(node), formula: parent.closest('.katex') });
    }
    for (const { 0: digits, index } of node.data.matchAll(/\d[\d.]*\d/g)) {
      const lines = new Set(rectsOf(node, index, index + digits.length).map(({ top }) => Math.round(top)));
      if (lines.size > 1) say('broken number', node);
    }
  }

  for (const [i, a] of pieces.entries()) {
    for (const b of pieces.slice(0, i)) {
      if (a.node === b.node || a.layer !== b.layer || (a.formula && a.formula === b.formula)) continue;
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      if (across > SLACK && down > SLACK) say('overlap', b.node, a.node);
    }
  }
  if (document.body.scrollWidth > innerWidth + SLACK) faults.push('the page is wider than the window');
  return [...new Set(faults)];
}

/**
 * Parts that scroll where they should not, or hide something with no sign of it. With `mustFit`, nothing may scroll
 * sideways under a mouse, and no box of a few lines may scroll at all.
 */
export function scrollFaults(mustFit) {
  const STRAY = 6;
  const FEW_LINES = 6 * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const isTouch = matchMedia('(pointer: coarse)').matches;

  function faultOf(part) {
    const style = getComputedStyle(part);
    const across = /auto|scroll/.test(style.overflowX) ? part.scrollWidth - part.clientWidth : 0;
    const down = /auto|scroll/.test(style.overflowY) ? part.scrollHeight - part.clientHeight : 0;
    if (down > 0 && part.clientHeight < FEW_LINES && (mustFit || down < STRAY)) return 'a few lines scroll';
    if (across > 0 && mustFit && !isTouch) return 'scrolls sideways';
    const hasCue = style.maskImage !== 'none' || part.matches('.goes-on');
    if (isTouch && across - part.scrollLeft > STRAY && !hasCue) return 'goes on with no cue';
    const head = part.querySelector(':scope > .head, :scope > .data > thead th');
    const isHeadAway = head && head.getBoundingClientRect().top < part.getBoundingClientRect().top - 1;
    return isHeadAway ? 'headings scrolled away' : undefined;
  }

  return [...document.querySelectorAll('body *:not(textarea, .katex *, .unseen *)')].flatMap((part) => {
    const fault = part.clientHeight > 0 && faultOf(part);
    return fault ? `${fault}: ${part.ariaLabel ?? (part.className || part.tagName)}` : [];
  });
}

/** Controls that are smaller than a fingertip. Those in a table's cells need only the 24 pixels of WCAG 2.2. */
export function smallTargets() {
  const controls = document.querySelectorAll('button, input, select, summary, [role=menuitem], [role=slider]');
  return [...controls].flatMap((control) => {
    const { width, height } = (control.closest('label.check') ?? control).getBoundingClientRect();
    const least = control.closest('[role=table], table') ? 24 : 44;
    const isShown = width > 0 && getComputedStyle(control).visibility !== 'hidden';
    const name = control.ariaLabel ?? (control.closest('label') ?? control).textContent.trim();
    return isShown && Math.min(width, height) < least - 0.5
      ? `${name}: ${Math.round(width)} × ${Math.round(height)}`
      : [];
  });
}
