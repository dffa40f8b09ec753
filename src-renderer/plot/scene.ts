import type { Interval, Overlay } from '../../core/engine/protocol/views';
import type { Vertical } from '../../core/plot/heights';
import type { Plot } from '../../core/plot/samples';
import type { Span } from '../ui/motion';
import type { Palette } from '../ui/palette';

/** All that one picture of the graph shows. */
export interface Scene {
  readonly plot: Plot;
  /** The frame, which is ahead of the plot's own while the user moves it. */
  readonly horizontal: Span;
  readonly vertical: Vertical;
  readonly palette: Palette;
  readonly chosenRoot?: number;
  readonly members?: Overlay;
  readonly staircase?: Overlay;
  /** A step of a bisection, and the intervals that it ends on. */
  readonly cuts: readonly string[];
  readonly found: readonly Interval[];
  /** Where the probe stands. */
  readonly probe?: number;
  /** With this, roots too crowded for their values are labelled by their names in the list, such as x₁. */
  readonly variable?: string;
}
