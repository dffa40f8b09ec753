/** How many steps each key moves a slider by. Home and End go past any slider's ends. */
export const SLIDER_STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -10_000,
  End: 10_000,
};
