// sum     = product { (+|-) product }
// product = signed { (*|/) signed | signed }
// signed  = { +|- } atom [ ! | % ] [ ^ signed ]
// atom    = number | letter | π | bracket sum bracket | call | operator | matrix
import { InputError, type Span } from '../../errors';
import { quoted } from '../reading';
import { insert } from '../spelling/edits';
import { Cursor, unexpected } from './cursor';
import { familyByLetter } from './family-calls';
import { takesExpressions } from './function-names';
import { functionCall } from './functions';
import { dissolveSignedGroups, raiseAsShown } from './invisible-groups';
import { matrixAt, refuseListAt } from './matrix';
import { operatorCall, type Grammar } from './operators';
import type { Parse, Scope } from './scope';
import { joined, raised, spanOf, unary, type Syntax } from './syntax';
import { isSign, type Token } from './tokens';
import { checkDivision, checkImplicitProduct } from './traps';

const startsFactor = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind !== 'sign' || isSign(token, '([{'));

class Parser implements Grammar {
  constructor(
    readonly cursor: Cursor,
    readonly scope: Scope,
    private readonly place: Span,
  ) {}

  sum(): Syntax {
    const parts = [this.product()];
    while (isSign(this.cursor.next, '+-')) parts.push(this.product());
    return joined('sum', parts);
  }

  product(): Syntax {
    const { cursor } = this;
    const parts = [this.signed()];
    for (;;) {
      if (cursor.accept('*')) parts.push(this.signed());
      else if (cursor.accept('/')) this.divide(parts);
      else if (startsFactor(cursor.next)) parts.push(this.implicitFactor());
      else return joined('product', parts);
    }
  }

  private implicitFactor(): Syntax {
    checkImplicitProduct(this.cursor.tokens, this.cursor.at, this.scope.context);
    return this.signed();
  }

  /** Adds a divisor to the factors, and the factors that follow it with no sign: `1/2x` is half of x. */
  private divide(parts: Syntax[]): void {
    checkDivision(this.cursor.tokens, this.cursor.at - 1, this.scope.context);
    const dividend = parts[parts.length - 1];
    const divisor = this.signed();
    parts.push(unary('reciprocal', divisor));
    if (!startsFactor(this.cursor.next)) return;
    while (startsFactor(this.cursor.next)) parts.push(this.implicitFactor());

    const { context } = this.scope;
    const { end } = this.cursor.last;
    const fraction = context.slice(spanOf([dividend, divisor]));
    const factors = context.slice({ start: divisor.end, end }).trim();
    context.doubt('fraction', {
      message: `${context.quote({ start: dividend.start, end })} is read as ${quoted(`(${fraction})·${factors}`)}.`,
      label: 'Divide by all of it',
      edits: [insert(divisor.start, '('), insert(end, ')')],
    });
  }

  private signed(): Syntax {
    const { cursor, scope } = this;
    const first = cursor.next;
    let isNegative = false;
    while (cursor.accept('+-')) if (cursor.last.text === '-') isNegative = !isNegative;

    const opening = cursor.next;
    let syntax = this.postfixed(this.atom());
    if (cursor.accept('^')) {
      scope.enter(cursor.last);
      const exponent = this.signed();
      scope.leave();
      syntax = isSign(opening, '{') ? raiseAsShown(syntax, exponent, scope.context) : raised(syntax, exponent);
    }
    return isNegative && first ? unary('negative', syntax, spanOf([first, syntax])) : syntax;
  }

  private postfixed(operand: Syntax): Syntax {
    const { cursor } = this;
    const sign = cursor.accept('!%');
    if (!sign) return operand;
    if (isSign(cursor.next, '!')) throw new InputError('A double factorial is not read. Type its value.', cursor.next);
    return unary(sign.text === '!' ? 'factorial' : 'percent', operand, spanOf([operand, sign]));
  }

  atom(): Syntax {
    const { cursor, scope } = this;
    const matrix = scope.allowsMatrix && matrixAt(cursor, scope);
    if (matrix) return matrix;
    refuseListAt(cursor.tokens, cursor.at);
    const token = cursor.take();
    if (!token) throw this.endedEarly();
    const { start, end } = token;
    if (token.kind === 'number') return { kind: 'number', text: token.text, start, end };
    if (token.kind === 'pi') return { kind: 'pi', start, end };
    if (token.kind === 'name') return familyByLetter(token, cursor, scope) ?? this.letter(token);
    if (token.kind === 'sign' && !isSign(token, '([{'))
      throw new InputError(`A number or the variable is missing before ${quoted(token.text)}.`, token);

    scope.enter(token);
    const inner = token.kind === 'call' ? this.call(token) : this.sum();
    if (token.kind === 'sign') cursor.close(token);
    scope.leave();
    const span = { start, end: cursor.last.end };
    return isSign(token, '([') ? unary('brackets', inner, span) : { ...inner, ...span };
  }

  private call(name: Token): Syntax {
    const { cursor, scope } = this;
    const operation = operatorCall(name, this);
    if (operation) return operation;
    if (!takesExpressions(name.text)) return functionCall(name, cursor.takeBrackets(), scope);
    // Parsed in place, these calls need so little of the stack that they nest as deeply as brackets.
    const open = cursor.at;
    cursor.take();
    const parsed = isSign(cursor.next, ')]') ? [] : [this.sum()];
    while (cursor.accept(',;')) parsed.push(this.sum());
    cursor.close(cursor.tokens[open]);
    return functionCall(name, cursor.tokens.slice(open + 1, cursor.at - 1), scope, parsed);
  }

  private letter(token: Token): Syntax {
    const { scope } = this;
    const { text: name, start, end } = token;
    if (scope.allowsMatrix && /^(?:I|I_?\d+|I_n|Id)$/.test(name)) return { kind: 'identity', start, end };
    if (scope.indices.includes(name.split('_')[1]))
      throw new InputError(`The numbers ${quoted(name)} are not given. Type a formula in their place.`, token);
    if (!scope.indices.includes(name)) scope.uses.push(token);
    return { kind: 'letter', name, start, end };
  }

  private endedEarly(): InputError {
    const before = this.cursor.tokens.at(-1);
    if (!before) return new InputError('A number or the variable is missing here.', this.place);
    return new InputError(
      `A number or the variable is expected after ${quoted(before.text)}, but the text ends.`,
      before,
    );
  }
}

/** Parses tokens as one expression. Throws an `InputError` that marks the first token that does not fit. */
export const parse: Parse = (tokens, place, scope) => {
  const cursor = new Cursor(dissolveSignedGroups(tokens, scope.context));
  const syntax = new Parser(cursor, scope, place).sum();
  if (cursor.next) throw unexpected(cursor.next);
  return syntax;
};
