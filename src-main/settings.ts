import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { writeAtomically } from './atomic-write';

export const THEMES = ['system', 'light', 'dark'] as const;

const Settings = v.object({ theme: v.fallback(v.picklist(THEMES), 'system') });
export type Settings = v.InferOutput<typeof Settings>;

const path = () => join(app.getPath('userData'), 'settings.json');

/** Settings that are missing or damaged get their defaults. */
export function loadSettings(): Settings {
  try {
    return v.parse(Settings, JSON.parse(readFileSync(path(), 'utf8')));
  } catch {
    return v.parse(Settings, {});
  }
}

export const saveSettings = (settings: Settings): Promise<boolean> =>
  writeAtomically(path(), (draft) => writeFile(draft, JSON.stringify(settings)));
