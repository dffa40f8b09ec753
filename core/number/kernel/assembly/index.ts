// The WebAssembly kernel, in AssemblyScript. It allocates nothing: callers lay out its memory and pass addresses.
export { casteljau } from './casteljau';
export { nextQuotient, startElimination } from './elimination';
export { prepareReconstruction, reconstruct } from './reconstruction';
export { nextSubresultant } from './remainders';
export { taylorShift } from './taylor-shift';
