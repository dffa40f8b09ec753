import { content, degree, leading, scale, scaleDown, type Polynomial } from '../polynomial/polynomial';
import { isCheap, primitiveStep } from './primitive-step';

/**
 * The subresultants after F and G, as short primitive members times a long factor that is kept apart. It stops early,
 * returning false, at the first step that shows the members not to be short.
 */
export function* subresultantsByContents(F: Polynomial, G: Polynomial): Generator<Polynomial, boolean> {
  let [factorF, factorG] = [content(F), content(G)];
  let [f, g] = [scaleDown(F, factorF), scaleDown(G, factorG)];
  for (let [isFirst, h] = [true, 1n]; degree(g) > 0;) {
    const step = primitiveStep(f, g);
    if (step.member.length === 0) break;
    if (!isCheap(step)) return false;
    const [drop, leadG] = [BigInt(degree(f) - degree(g)), factorG * leading(g)];
    // rem(F, G) is −factorF · content / scale times the member, and lc F is factorF · lc f after the first step.
    const [over, under] = isFirst ? [factorF, 1n] : [1n, leading(f)];
    const factor = (-((-leadG) ** (drop + 1n)) * over * step.content) / (under * step.scale * h ** drop);
    yield scale(step.member, factor);
    [f, g, factorF, factorG] = [g, step.member, factorG, factor];
    [isFirst, h] = [false, drop === 0n ? h : leadG ** drop / h ** (drop - 1n)];
  }
  return true;
}
