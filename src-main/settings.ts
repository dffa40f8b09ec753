import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { writeFileAtomically } from './atomic-write';

export const THEMES = ['system', 'light', 'dark'] as const;

const Values = v.object({
  theme: v.fallback(v.picklist(THEMES), 'system'),
  /** Paths of documents, the newest first. */
  recent: v.fallback(v.array(v.string()), []),
});
type Values = v.InferOutput<typeof Values>;

export class Settings {
  values: Values;
  onchange?: () => void;
  private readonly path = join(app.getPath('userData'), 'settings.json');

  /** Settings that are missing or damaged get their defaults. */
  constructor(private readonly onFailure: (error: unknown) => void) {
    try {
      this.values = v.parse(Values, JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      this.values = v.parse(Values, {});
    }
  }

  change(part: Partial<Values>): void {
    this.values = { ...this.values, ...part };
    writeFileAtomically(this.path, JSON.stringify(this.values)).catch(this.onFailure);
    this.onchange?.();
  }
}
