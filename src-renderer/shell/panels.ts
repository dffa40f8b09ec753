// The panels are loaded after the first answer, which does not need them.
export { default as Sequence } from '../sequence/SequencePanel.svelte';
export { default as Signs } from '../signs/SignsPanel.svelte';
export { default as Bisection } from '../bisection/BisectionPanel.svelte';
export { default as Matrix } from '../matrix/MatrixPanel.svelte';
export { default as Methods } from '../methods/MethodsPanel.svelte';
export { default as Complex } from '../complex/ComplexPanel.svelte';
export { default as Parameter } from '../family/FamilyPanel.svelte';
export { default as FamilySequence } from '../family/FamilySequence.svelte';
