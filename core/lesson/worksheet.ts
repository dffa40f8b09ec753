// A worksheet of drawn exercises, and its answer key.
import { degree } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import { FORM_WORDS, type Form } from '../sequence/forms';
import { SEQUENCE_METHODS } from '../sequence/methods';
import type { Block, Handout, Section } from '../write/handout';
import { formula, nameOf, overRationals, text, Writer } from './blocks';
import { columnsAt, conclusion, placesOf, SCALING, signTables, taskOf } from './counting';
import { drawExercises } from './draw';
import type { Exercise } from './exercise';
import type { Recipe } from './recipe';

const TWISTS = { none: '', gap: ', with a gap', repeated: ', with a repeated root' };
/** A longer formula, in characters of LaTeX, leaves no room for the signs beside it. */
const MOST_LABEL_LENGTH = 90;

/** The members stand beside their signs, unless one is too long or has fractions, which are too tall. */
function answerOf({ members, range }: Exercise, form: Form): Block[] {
  const writer = new Writer('x', 'paper');
  const inForm = Array.from(SEQUENCE_METHODS[form](members[0]), overRationals);
  const definitions = inForm.map((member, i) => `${nameOf(i)} = ${writer.polynomial(member)}`);
  const columns = columnsAt(writer.field, inForm, placesOf(range));
  const count = conclusion(columns, range);
  const fitsBeside = definitions.every((latex) => latex.length <= MOST_LABEL_LENGTH && !latex.includes('\\frac'));
  if (fitsBeside) return [...signTables(columns, definitions), count];
  const names = members.map((_, i) => nameOf(i));
  return [...definitions.map(formula), ...signTables(columns, names), count];
}

const taskBlock = ({ members, range }: Exercise): Block => text(taskOf(overRationals(members[0]), range));

/** Draws this many exercises, from the recipe's seed on, with room to work each. */
export function worksheet(recipe: Recipe, count: number, progress: Progress): Handout {
  const sections = drawExercises(recipe, count, progress).map((exercise, i): Section => {
    const room = { kind: 'room', centimetres: degree(exercise.members[0]) > 3 ? 8.5 : 5 } as const;
    return { heading: `Exercise ${i + 1}`, blocks: [taskBlock(exercise), room] };
  });
  const task =
    'For each polynomial, find its Sturm sequence, write down the signs of the members at both ends, and count the ' +
    `sign changes. ${SCALING}`;
  return { title: 'Sturm’s theorem: worksheet', intro: [task], sections, keepsSections: true, isForm: true };
}

/** Answers the exercises of `worksheet`, with the members in this form. */
export function answerKey(recipe: Recipe, count: number, form: Form, progress: Progress): Handout {
  const sections = drawExercises(recipe, count, progress).map((exercise, i) => ({
    heading: `Exercise ${i + 1} (number ${exercise.seed} in Practice)`,
    blocks: [taskBlock(exercise), ...answerOf(exercise, form)],
  }));
  const { difficulty, twist, roots } = recipe;
  const choices = `Degree ${recipe.degree}, ${difficulty}${TWISTS[twist]}; real roots: ${roots ?? 'any number'}.`;
  const intro = `${choices} ${SCALING} Here ${FORM_WORDS[form].meaning}.`;
  return { title: 'Sturm’s theorem: answer key', intro: [intro], sections, keepsSections: true };
}
