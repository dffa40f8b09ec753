// Turns the compiled kernel into the checked build: each instruction that touches memory first hands its address to
// `checkAccess` in `assembly/checked-memory.ts`. This works on WebAssembly's text form, so no access can be overlooked.

/** The compiler's prefix for the functions of that file, which alone are left as they are. */
const CHECKER = /^\$.*\/memory\/(?=\w+$)/;

/** A comment, a quoted string or name, a parenthesis, or a word. */
const TOKEN = /;;.*|\$?"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g;

/** @typedef {Expression[]} List */
/** @typedef {string | List} Expression */

/**
 * The parts of the one list in a text such as `(i32.add (local.get $a) (i32.const 1))`, as nested arrays.
 * @param {string} text
 */
function parse(text) {
  /** @type {Expression[][]} The lists that have begun and not ended, the innermost first. */
  const open = [[]];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '(') {
      /** @type {Expression[]} */
      const list = [];
      open[0].push(list);
      open.unshift(list);
    } else if (token === ')') open.shift();
    else if (!token.startsWith(';;')) open[0].push(token);
  }
  return open[0].flat();
}

/** @type {(node: Expression) => string} */
const print = (node) => (Array.isArray(node) ? `(${node.map(print).join(' ')})` : node);

/**
 * How many bytes an instruction touches: 8 for `f64.load`, 1 for `i32.store8`, 8 for `v128.load16x4_s`. Else 0.
 * @param {string} instruction
 */
function bytesTouched(instruction) {
  const match = /^[ifv](?<whole>\d+)\.(?:load|store)(?<part>\d+)?(?:x(?<lanes>\d+))?/.exec(instruction);
  if (!match?.groups) return 0;
  const { whole, part = whole, lanes = '1' } = match.groups;
  return (Number(part) * Number(lanes)) / 8;
}

/**
 * The same expression with its accesses checked.
 * @param {Expression} node
 * @param {string} prefix It begins the names of the checking functions.
 * @returns {Expression}
 */
function checked(node, prefix) {
  if (!Array.isArray(node)) return node;
  const [instruction, ...rest] = node.map((child) => checked(child, prefix));
  if (instruction === 'memory.fill') return ['call', `${prefix}checkedFill`, ...rest];
  if (instruction === 'memory.copy') return ['call', `${prefix}checkedCopy`, ...rest];
  const bytes = bytesTouched(String(instruction));
  if (bytes > 0) {
    const words = rest.filter((part) => typeof part === 'string');
    const offset = words.find((word) => /^offset=\d+$/.test(word))?.slice('offset='.length) ?? '0';
    const pointer = rest.findIndex(Array.isArray);
    rest[pointer] = ['call', `${prefix}checkAccess`, rest[pointer], ['i32.const', offset], ['i32.const', `${bytes}`]];
  }
  return [instruction, ...rest];
}

/**
 * If this part of a module is one of the checking functions, the prefix of its name.
 * @param {Expression} part
 */
const checkerPrefix = (part) => (part[0] === 'func' ? CHECKER.exec(String(part[1]))?.[0] : undefined);

/**
 * The optimized binary of the checked build.
 * @param {string} text A module that was compiled without optimization.
 */
export async function withAccessChecks(text) {
  const parts = parse(text);
  const prefix = parts.map(checkerPrefix).find(Boolean);
  if (!prefix) throw new Error('The kernel was compiled without its checking functions.');
  const rewritten = parts.map((part) => (part[0] === 'func' && !checkerPrefix(part) ? checked(part, prefix) : part));

  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.parseText(print(rewritten));
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(100);
  module.optimize();
  return module.emitBinary();
}
