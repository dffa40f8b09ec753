// The WebAssembly kernel, in AssemblyScript. A caller puts its input into areas from `allocate` and passes addresses.
// A function that needs room to work allocates it, and so the memory may grow during a call.
export { fillBlocks } from './blocks';
export { casteljau } from './casteljau';
export { copyQuotient, nextQuotient, startElimination } from './elimination';
export { horner, loadCoefficients, setPoint } from './horner';
export { evaluateBlock, interpolate } from './interpolation';
export * from './memory';
export { prepareReconstruction, reconstruct } from './reconstruction';
export { divideExactly, nextSubresultant } from './remainders';
export { expandSeries } from './series';
export { taylorShift } from './taylor-shift';
export { valuesModulo } from './values-modulo';
