import 'katex/dist/katex.min.css';
import { mount } from 'svelte';
import type { Host } from '../core/engine/protocol/host';
import App from './App.svelte';
import { start } from './model/commands';
import { contextOf } from './model/context';
import { Model } from './model/model.svelte';
import { route } from './shell/undo';
import './theme.css';
import './controls.css';

declare global {
  interface Window {
    readonly host: Host;
  }
}

const FONTS = ['1em "Inter Variable"', '1em KaTeX_Main', 'italic 1em KaTeX_Math'];

async function openWindow(model: Model): Promise<void> {
  // Laying the window out with stand-in fonts first would take longer than waiting. The engine works meanwhile.
  const fonts = Promise.allSettled(FONTS.map((font) => document.fonts.load(font)));
  await start(model, (command) => route(model, command));
  await fonts;
  mount(App, { target: document.body, context: contextOf(model) });
}

void openWindow(new Model(window.host));
