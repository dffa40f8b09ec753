// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An ambient module cannot be imported.
/// <reference path="./wasm.d.ts" />
import base64 from './assembly/index.ts?wasm';

/** The functions of `assembly/`, where each is described. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  nextSubresultant(
    blocks: number,
    stride: number,
    count: number,
    rowF: number,
    rowG: number,
    degreeF: number,
    degreeG: number,
  ): number;
  prepareReconstruction(primes: number, count: number, digitTable: number, limbTable: number, work: number): void;
  reconstruct(sources: number, offset: number, width: number, used: number, text: number): number;
  taylorShift(text: number, count: number, kept: number, limbs: number, work: number): number;
  startElimination(text: number, n: number, limbs: number, capacity: number, work: number): boolean;
  nextQuotient(out: number): boolean;
  casteljau(right: number, left: number, count: number): void;
}

const PAGE = 2 ** 16;
/** Nothing lies at the lowest addresses, so that a loop may count down past its start. */
const START = 1024;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
let compiled: WebAssembly.Module | undefined;

/** An instance of the kernel with its own memory. */
export class Kernel {
  readonly run: Exports;
  private end = START;

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    this.run = new WebAssembly.Instance(compiled).exports as unknown as Exports;
  }

  get buffer(): ArrayBuffer {
    return this.run.memory.buffer;
  }

  /** Returns the address of a new area. Views of the memory that were made before may no longer work. */
  allocate(bytes: number): number {
    const address = this.end;
    this.end += 16 * Math.ceil(bytes / 16);
    const missing = this.end - this.buffer.byteLength;
    if (missing > 0) this.run.memory.grow(Math.ceil(missing / PAGE));
    return address;
  }

  /** Writes integers as text into a new area of at least `room` bytes. */
  writeIntegers(integers: readonly bigint[], room = 0): number {
    const text = integers.map((n) => `${n.toString(16)},`).join('');
    const address = this.allocate(Math.max(room, text.length));
    encoder.encodeInto(text, new Uint8Array(this.buffer, address));
    return address;
  }

  /** The integers that the kernel has written as text. */
  readIntegers(start: number, end: number): bigint[] {
    const words = decoder.decode(new Uint8Array(this.buffer, start, end - start - 1)).split(',');
    return words.map((word) => (word[0] === '-' ? -BigInt(word.slice(1)) : BigInt(word.slice(1))));
  }

  private static shared?: Kernel;

  /** An instance for work that ends before any other starts. Its memory is not cleared; a large one is not kept. */
  static scratch(): Kernel {
    if (!Kernel.shared || Kernel.shared.buffer.byteLength > 2 ** 26) Kernel.shared = new Kernel();
    Kernel.shared.end = START;
    return Kernel.shared;
  }
}
