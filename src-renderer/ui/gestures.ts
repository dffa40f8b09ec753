// Listens to the mouse, the trackpad and the fingers on a chart. The element needs `touch-action: none`.
import { on } from 'svelte/events';
import { distance, pinchMotion, stillAt, wheelMotion, type Motion, type Pixel } from './motion';

export interface GestureListener {
  move(motion: Motion): void;
  /** A click, or a touch that did not move. */
  tap?(pixel: Pixel): void;
  /** The mouse is here or has left, or a finger that `holds` has moved here. */
  point?(pixel: Pixel | undefined): void;
  /** Whether a finger that comes down here points, and does not drag the picture. */
  holds?(pixel: Pixel): boolean;
}

/** A press that moves less than this is a tap. */
const TAP_PIXELS = 4;
/** A drag is vertical once it has gone this far up or down, and at least half as far as sideways. */
const VERTICAL_PIXELS = 20;

interface Press {
  readonly start: Pixel;
  last: Pixel;
  role: 'tap' | 'drag' | 'point';
  isVertical: boolean;
}

class Gestures {
  private readonly presses = new Map<number, Press>();
  private safariScale = 1;

  constructor(
    private readonly element: HTMLElement,
    private readonly listener: GestureListener,
  ) {}

  wheel(event: WheelEvent): void {
    event.preventDefault();
    this.listener.move(wheelMotion(event, this.pixelOf(event)));
  }

  down(event: PointerEvent): void {
    if (event.button !== 0) return;
    this.element.setPointerCapture(event.pointerId);
    const start = this.pixelOf(event);
    const isPointing = event.pointerType !== 'mouse' && this.listener.holds?.(start);
    this.presses.set(event.pointerId, { start, last: start, role: isPointing ? 'point' : 'tap', isVertical: false });
    if (this.presses.size > 1) for (const press of this.presses.values()) press.role = 'drag';
    else if (isPointing) this.listener.point?.(start);
  }

  move(event: PointerEvent): void {
    const pixel = this.pixelOf(event);
    const press = this.presses.get(event.pointerId);
    const other = [...this.presses.values()].find((each) => each !== press);
    if (!press || press.role === 'point') return this.listener.point?.(pixel);
    if (press.role === 'tap' && !hasLeft(press, pixel)) return;
    press.role = 'drag';
    const motion = other ? pinchMotion(other.last, press.last, pixel) : dragMotion(press, pixel);
    press.last = pixel;
    this.listener.move(motion);
  }

  up(event: PointerEvent): void {
    const press = this.presses.get(event.pointerId);
    this.presses.delete(event.pointerId);
    if (!press || press.role === 'drag' || event.type === 'pointercancel') return;
    if (!hasLeft(press, this.pixelOf(event))) this.listener.tap?.(press.start);
  }

  leave(event: PointerEvent): void {
    // What a finger pointed at stays when it lifts, since it hid that.
    if (event.pointerType === 'mouse') this.listener.point?.(undefined);
  }

  /** Safari reports a trackpad's pinch by events of its own, with the scale since the pinch began. */
  safariPinch(event: Event): void {
    event.preventDefault();
    const pinch = event as MouseEvent & { scale: number };
    const zoom = event.type === 'gesturestart' ? 1 : pinch.scale / this.safariScale;
    this.safariScale = pinch.scale;
    // On a touch screen the fingers are pointers too.
    if (this.presses.size === 0) this.listener.move({ ...stillAt(this.pixelOf(pinch)), zoom });
  }

  private pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
}

const hasLeft = ({ start }: Press, pixel: Pixel) => distance(start, pixel) >= TAP_PIXELS;

function dragMotion(press: Press, to: Pixel): Motion {
  const rise = Math.abs(to.y - press.start.y);
  const run = Math.abs(to.x - press.start.x);
  press.isVertical ||= rise > VERTICAL_PIXELS && rise > run / 2;
  return { ...stillAt(to), dx: to.x - press.last.x, dy: to.y - press.last.y, isVertical: press.isVertical };
}

/** Gives the function that stops listening, so it can serve as an attachment. Pixels count from the element's corner. */
export function listenForGestures(element: HTMLElement, listener: GestureListener): () => void {
  const gestures = new Gestures(element, listener);
  const stops = [
    on(element, 'wheel', (event) => gestures.wheel(event), { passive: false }),
    on(element, 'pointerdown', (event) => gestures.down(event)),
    on(element, 'pointermove', (event) => gestures.move(event)),
    on(element, 'pointerup', (event) => gestures.up(event)),
    on(element, 'pointercancel', (event) => gestures.up(event)),
    on(element, 'pointerleave', (event) => gestures.leave(event)),
    on(element, 'gesturestart', (event) => gestures.safariPinch(event)),
    on(element, 'gesturechange', (event) => gestures.safariPinch(event)),
  ];
  return () => stops.forEach((stop) => stop());
}
