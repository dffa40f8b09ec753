// Turns the compiled kernel into the checked build: each instruction that touches memory first hands its address to
// `checkAccess` in `assembly/checked-memory.ts`. This works on WebAssembly's text form, so no access can be overlooked.

/** The compiler's prefix for the functions of that file, which alone are left as they are. */
const CHECKER = /^\$.*\/memory\/(?=\w+$)/;

/** Nested arrays from text such as `(i32.add (local.get $a) (i32.const 1))`. */
function parse(text) {
  const open = [[]];
  for (const [token] of text.matchAll(/;;.*|\$?"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2).push(open.pop());
    else if (!token.startsWith(';;')) open.at(-1).push(token);
  }
  return open[0][0];
}

const print = (node) => (Array.isArray(node) ? `(${node.map(print).join(' ')})` : node);

/** How many bytes an instruction touches: 8 for `f64.load`, 1 for `i32.store8`, 8 for `v128.load16x4_s`. Else 0. */
function bytesTouched(instruction) {
  const match = /^[ifv](?<whole>\d+)\.(?:load|store)(?<part>\d+)?(?:x(?<lanes>\d+))?/.exec(instruction);
  if (!match) return 0;
  const { whole, part = whole, lanes = 1 } = match.groups;
  return (part * lanes) / 8;
}

/** The same expression with its accesses checked. `prefix` begins the names of the checking functions. */
function checked(node, prefix) {
  if (!Array.isArray(node)) return node;
  const [instruction, ...rest] = node.map((child) => checked(child, prefix));
  if (instruction === 'memory.fill') return ['call', `${prefix}checkedFill`, ...rest];
  if (instruction === 'memory.copy') return ['call', `${prefix}checkedCopy`, ...rest];
  const bytes = bytesTouched(instruction);
  if (bytes > 0) {
    const offset = rest.find((word) => /^offset=\d+$/.test(word))?.slice('offset='.length) ?? 0;
    const pointer = rest.findIndex(Array.isArray);
    rest[pointer] = ['call', `${prefix}checkAccess`, rest[pointer], ['i32.const', offset], ['i32.const', bytes]];
  }
  return [instruction, ...rest];
}

/** The optimized binary of the checked build, from the text of a module that was compiled without optimization. */
export async function withAccessChecks(text) {
  const parts = parse(text);
  const isChecker = (part) => part[0] === 'func' && CHECKER.test(part[1]);
  const [prefix] = CHECKER.exec(parts.find(isChecker)[1]);
  const rewritten = parts.map((part) => (part[0] === 'func' && !isChecker(part) ? checked(part, prefix) : part));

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
