import 'katex/dist/katex.min.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { obey } from './commands';
import { sheet } from './list/sheet.svelte';
import { FIRST_EXAMPLE } from './question/examples';
import { connect } from './state/jobs';
import './theme.css';

const FONTS = ['1em "Inter Variable"', '1em KaTeX_Main', 'italic 1em KaTeX_Math'];

// Laying the window out with stand-in fonts first would take longer than waiting. The engine works meanwhile.
const fonts = Promise.allSettled(FONTS.map((font) => document.fonts.load(font)));

void connect(obey).then(async (commands) => {
  if (!commands.some(({ kind }) => kind === 'restore' || kind === 'type')) sheet.startWith(FIRST_EXAMPLE);
  commands.forEach(obey);
  await fonts;
  mount(App, { target: document.body });
});
