import type { Style } from '../../write/polynomial';
import type { Format } from '../../write/formats';
import type { JobEvent } from './events';
import type { HANDOUT_NAMES } from './file-names';
import type { Request } from './requests';

/** The open document, kept by the host so that it comes back after a crash or a quit. */
export interface Kept {
  readonly text: string;
  readonly name: string;
  /** Stands for the file that it was opened from or saved to. Only the host can tell which that is. */
  readonly handle?: string;
  readonly isDirty: boolean;
}

/** What the window needs of a browser's `File`. */
export interface PickedFile {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** The commands that carry nothing. */
export type Action =
  | 'new'
  | 'choose-file'
  | 'file-layout'
  | 'save'
  | 'save-as'
  | 'undo'
  | 'redo'
  | 'add'
  | 'export-plot'
  | 'solution-pdf'
  | 'solution-latex'
  | 'focus'
  | 'cancel'
  | 'reset-plot'
  | 'practice'
  | 'present'
  | 'help';

/** What the menu, or the arguments that the app was started with, ask of the window. */
export type Command =
  | { readonly kind: 'type'; readonly text: string }
  | { readonly kind: 'open'; readonly name: string; readonly bytes: Uint8Array; readonly handle?: string }
  /** From a page's own file picker. */
  | { readonly kind: 'read'; readonly file: PickedFile }
  | { readonly kind: 'restore'; readonly kept: Kept }
  | { readonly kind: 'export'; readonly subject: 'roots' | 'sequence' | 'list' | 'list-roots'; readonly format: Format }
  | { readonly kind: 'copy'; readonly style: Style }
  | { readonly kind: 'notice'; readonly message: string; readonly isError: boolean }
  | { readonly kind: Action };

/** Null if the user thought better of it. */
export type Saved = { readonly name: string; readonly handle?: string } | { readonly error: string } | null;

/** All that the window can ask of the program around it. No call takes a path: the user picks each in a dialog. */
export interface Host {
  /** Sets the two listeners, and gives what the window is to start with. */
  connect(
    onEvent: (id: number, event: JobEvent) => void,
    onCommand: (command: Command) => void,
  ): Promise<readonly Command[]>;
  start(id: number, request: Request): void;
  cancel(id: number): void;
  /** The chosen file arrives as a command. */
  chooseFile(): void;
  /** Without a handle, the user is asked where. */
  saveDocument(document: Omit<Kept, 'isDirty'>): Promise<Saved>;
  keep(document: Kept): void;
  saveImage(png: Uint8Array): Promise<Saved>;
  /** Prints the page, whose print style shows a handout alone. */
  savePdf(handout: keyof typeof HANDOUT_NAMES): Promise<Saved>;
}
