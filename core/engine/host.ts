import type { Style } from '../write/polynomial';
import type { Format } from './choices';
import type { JobEvent } from './events';
import type { Request, Subject } from './requests';

/** What the menu, or the arguments that the app was started with, ask of the window. */
export type Command =
  | { readonly kind: 'type'; readonly text: string }
  | { readonly kind: 'open'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: 'export'; readonly subject: Subject['kind']; readonly format: Format }
  | { readonly kind: 'copy'; readonly style: Style }
  | { readonly kind: 'notice'; readonly message: string; readonly isError: boolean }
  | { readonly kind: 'export-plot' | 'focus' | 'cancel' | 'reset-plot' | 'close-list' };

/** All that the window can ask of the program around it. No call takes a path: the user picks each in a dialog. */
export interface Host {
  /** Sets the two listeners, and gives what the app was started with. */
  connect(
    onEvent: (id: number, event: JobEvent) => void,
    onCommand: (command: Command) => void,
  ): Promise<Command | null>;
  start(id: number, request: Request): void;
  cancel(id: number): void;
  /** The chosen file arrives as a command. */
  chooseFile(): void;
  saveImage(png: Uint8Array): void;
}
