// Finds the mathematics inside a line of code or prose, by taking off one wrapper after another until none is left.
import type { Span } from '../../errors';
import type { Context } from '../context';
import type { Relation } from '../tree';
import { method, outerCall } from './calls';
import { clauses } from './clauses';
import { copies } from './copies';
import { bracketedCondition } from './domains';
import { equationTag } from './equation-tag';
import type { Findings, Layer } from './findings';
import { enclosure, functionHead, label, sidesOf } from './labels';
import { harmlessWords, heading, numberedExercise, punctuation } from './prose';
import { cleanSession } from './session';
import { trimmed } from './spans';

/** The first that applies is taken off, and then all are tried again. */
const LAYERS: readonly Layer[] = [
  punctuation,
  heading,
  numberedExercise,
  equationTag,
  outerCall,
  harmlessWords,
  functionHead,
  copies,
  bracketedCondition,
  clauses,
  method,
  enclosure,
  label,
];

/** More wrappers than a long sentence has words. What is left after so many goes to the parser as it is. */
const MOST_LAYERS = 100;

export interface Peeled {
  /** In the context's text. */
  readonly sides: readonly Span[];
  readonly relations: readonly Relation[];
  readonly findings: Readonly<Findings>;
}

function peelOne(span: Span, context: Context, findings: Findings): Span | null {
  for (const layer of LAYERS) {
    const inside = layer(span, context, findings);
    if (inside) return trimmed(context.text, inside);
  }
  return null;
}

/** The sides of the statement in the context's text, and what its wrappers said. Throws if one cannot be ignored. */
export function peel(context: Context): Peeled {
  const findings: Findings = {};
  cleanSession(context, findings);
  let span = trimmed(context.text, { start: 0, end: context.text.length });
  for (let count = 0; count < MOST_LAYERS; count++) {
    const inside = peelOne(span, context, findings);
    if (!inside) break;
    span = inside;
  }
  return { ...sidesOf(span, context.text, findings), findings };
}
