// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An ambient module cannot be imported.
/// <reference path="./wasm.d.ts" />
import { InputError } from '../../errors';
import base64 from './assembly/index.ts?wasm';

/** The functions of `assembly/`, where each is described. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  release(): void;
  fillBlocks(blocks: number, stride: number, count: number, text: number, integers: number): void;
  divideExactly(
    blocks: number,
    stride: number,
    count: number,
    rowF: number,
    rowG: number,
    degreeF: number,
    degreeG: number,
  ): boolean;
  nextSubresultant(
    blocks: number,
    stride: number,
    count: number,
    rowF: number,
    rowG: number,
    degreeF: number,
    degreeG: number,
  ): number;
  evaluateBlock(block: number, source: number, count: number, length: number, point: number): void;
  interpolate(row: number, blocks: number, stride: number, offset: number, length: number, firstPoint: number): boolean;
  prepareReconstruction(primes: number, count: number, isFirst: boolean): void;
  reconstruct(sources: number, offset: number, width: number, used: number, text: number): number;
  taylorShift(text: number, count: number, kept: number, limbs: number): number;
  startElimination(text: number, n: number, limbs: number, capacity: number): boolean;
  nextQuotient(out: number): boolean;
  copyQuotient(to: number): number;
  loadCoefficients(text: number, textBytes: number, count: number, lengths: number, places: number): number;
  setPoint(low: bigint, high: bigint, place: number): void;
  horner(table: number, count: number, logX: number, precision: number, work: number, out: number): void;
  expandSeries(table: number, count: number, base: number, scale: number, logC: number, rho: number, out: number): void;
  valuesModulo(residues: number, count: number, prime: number, points: number, pairs: number, values: number): void;
  casteljau(right: number, left: number, count: number): void;
}

/** The kernel's addresses have 31 bits. A function's caller keeps the areas that it will allocate below this. */
export const MOST_KERNEL_BYTES = 2 ** 31;
/** Memory never shrinks, so an instance that has grown past this is not kept for later work. */
const MOST_KEPT_BYTES = 2 ** 26;

/** Throws the error for work that does not fit into the kernel's memory. */
export function outOfMemory(): never {
  throw new InputError('This needs more memory than there is. Try a lower degree or shorter coefficients.');
}

/** Only the checked build calls this. */
function strayAccess(address: number, bytes: number): never {
  throw new RangeError(`expected the kernel to stay in its work areas, but it touched ${bytes} bytes at ${address}`);
}

/** What the kernel calls, under the name of the file that declares it. */
const IMPORTS = { growth: { outOfMemory }, memory: { strayAccess } };

const encoder = new TextEncoder();
const decoder = new TextDecoder();
let compiled: WebAssembly.Module | undefined;
let shared: Kernel | undefined;

/** An instance of the kernel with its own memory. */
export class Kernel {
  readonly run: Exports;

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    this.run = new WebAssembly.Instance(compiled, IMPORTS).exports as unknown as Exports;
  }

  /** An instance for work that ends before any other starts. The areas of the last such work are released. */
  static scratch(): Kernel {
    if (!shared || shared.buffer.byteLength > MOST_KEPT_BYTES) shared = new Kernel();
    shared.run.release();
    return shared;
  }

  /** The memory. A view of it stops working once it grows, which any call that allocates may cause. */
  get buffer(): ArrayBuffer {
    return this.run.memory.buffer;
  }

  /** Returns the address of a new area, which is not cleared. It throws an `InputError` where there is no room. */
  allocate(bytes: number): number {
    if (bytes >= MOST_KERNEL_BYTES) outOfMemory();
    return this.run.allocate(bytes);
  }

  /** Writes integers as text into a new area of at least `room` bytes, and returns its address. */
  writeIntegers(integers: readonly bigint[], room = 0): number {
    const text = integers.map((n) => `${n.toString(16)},`).join('');
    const address = this.allocate(Math.max(room, text.length));
    encoder.encodeInto(text, new Uint8Array(this.buffer, address, text.length));
    return address;
  }

  /** The integers that the kernel has written as text between two addresses. */
  readIntegers(start: number, end: number): bigint[] {
    if (start === end) return [];
    const withoutLastComma = new Uint8Array(this.buffer, start, end - start - 1);
    const words = decoder.decode(withoutLastComma).split(',');
    return words.map((word) => (word[0] === '-' ? -BigInt(word.slice(1)) : BigInt(word.slice(1))));
  }
}
