// Forms that do several things in one line, and exports that do not say what they do.

const ASSIGNMENT_AS_STEP = [
  'ExpressionStatement > *',
  'ForStatement > .init',
  'ForStatement > .update',
  // A handler in markup whose whole body is one assignment, as in `onclick={() => (isOpen = true)}`.
  'SvelteStartTag ArrowFunctionExpression > .body',
].join(', ');

const DENSE_FORMS = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare one thing at a time.',
  },
  {
    selector: `AssignmentExpression:not(${ASSIGNMENT_AS_STEP})`,
    message: 'Make this assignment a statement of its own.',
  },
  {
    // `no-sequences` would allow a comma in a `for`, and refuse the getter and setter of a Svelte binding.
    selector: 'SequenceExpression:not(SvelteDirective > *)',
    message: 'Write one statement for each side of this comma.',
  },
  {
    // `no-nested-ternary` looks only at the two branches.
    selector: 'ConditionalExpression > ConditionalExpression.test',
    message: 'Give this inner condition a name.',
  },
];

/**
 * Allows `[a, b] = [b, a]`, and no other assignment of a list to a list.
 * @type {import('eslint').Rule.RuleModule}
 */
export const onlySwaps = {
  meta: { type: 'suggestion', messages: { several: 'Assign one thing at a time. This form is for a true swap.' } },
  create(context) {
    /** @param {(import('estree').Node | null)[]} elements */
    const sortedTexts = (elements) => elements.map((node) => node && context.sourceCode.getText(node)).sort();
    return {
      AssignmentExpression(node) {
        const { left, right } = node;
        if (left.type !== 'ArrayPattern' || right.type !== 'ArrayExpression') return;
        const isSwap = sortedTexts(left.elements).join() === sortedTexts(right.elements).join();
        if (!isSwap) context.report({ node, messageId: 'several' });
      },
    };
  },
};

const EXPORTED_FUNCTION = [
  'ExportNamedDeclaration[declaration.type=/^(FunctionDeclaration|TSDeclareFunction)$/]',
  'ExportNamedDeclaration[declaration.declarations.0.init.type=/FunctionExpression$/]',
  'ExportDefaultDeclaration[declaration.type=/Function/]',
].join(', ');

/**
 * Asks for a doc comment on each exported function. Of a function with overloads, the first carries it.
 * @type {import('eslint').Rule.RuleModule}
 */
export const documentedExports = {
  meta: {
    type: 'suggestion',
    messages: { missing: 'Say in a doc comment what this function takes, what it gives and when it throws.' },
  },
  create(context) {
    const seen = new Set();
    return {
      /** @param {import('estree').ExportNamedDeclaration} node */
      [EXPORTED_FUNCTION](node) {
        const name = node.declaration && 'id' in node.declaration ? node.declaration.id?.name : undefined;
        if (name && seen.has(name)) return;
        seen.add(name);
        const comments = context.sourceCode.getCommentsBefore(node);
        const isDocumented = comments.some(({ type, value }) => type === 'Block' && /^\*.*\w/s.test(value));
        if (!isDocumented) context.report({ node, messageId: 'missing' });
      },
    };
  },
};

/**
 * The rules against dense lines.
 * @type {import('eslint').Linter.RulesRecord}
 */
export const ONE_STEP_A_LINE = {
  'no-restricted-syntax': ['error', ...DENSE_FORMS],
  'no-nested-ternary': 'error',
  'no-multi-assign': 'error',
  'one-var': ['error', 'never'],
  'local/only-swaps': 'error',
};
