// What is built on Bits UI, which the first screen does not need.
export { default as MenuPopup } from './MenuPopup.svelte';
export { default as PopoverPopup } from './PopoverPopup.svelte';
