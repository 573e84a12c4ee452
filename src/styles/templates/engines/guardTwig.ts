import type { Untyped } from 'twig/src/twig.js';
import { bounded, checkCount, nested } from './engine.js';

/** JavaScript's own functions, classes and prototypes, which Twig would find on any value. */
function isMachinery(value: Untyped): boolean {
  if (typeof value === 'function')
    return /^class\b|\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
  return typeof value === 'object' && value !== null && value.constructor?.prototype === value;
}

/** Keeps templates to their data, and within the limits. */
export function guardTwig(Twig: Untyped): void {
  function wrap(
    owner: Untyped,
    name: string,
    around: (call: () => Untyped, parts: Untyped[]) => unknown,
  ): void {
    const original = owner[name];
    owner[name] = function (this: unknown, ...parts: unknown[]) {
      return around(() => original.apply(this, parts), parts);
    };
  }

  wrap(Twig.expression, 'resolveAsync', (call, [value]) =>
    isMachinery(value) ? Twig.Promise.resolve() : call(),
  );
  wrap(Twig.functions, 'attribute', (call, [object, key]) =>
    object && Object.hasOwn(object, key) && !isMachinery(object[key]) ? call() : undefined,
  );

  const span = (from: unknown, to: unknown, step: unknown = 1): number =>
    Math.abs((Number(to) - Number(from)) / Number(step));
  wrap(Twig.functions, 'range', (call, [from, to, step]) => {
    checkCount(span(from, to, step || 1));
    if (step < 0) throw new Error('range needs a step above zero');
    return call();
  });
  wrap(Twig.filters, 'batch', (call, [, parameters]) => {
    checkCount(Number(parameters?.[0]));
    return call();
  });
  wrap(Twig.expression.operator, 'parse', (call, [, stack]) => {
    call();
    bounded(stack.at(-1));
  });
  for (const owner of [Twig.filters, Twig.functions])
    for (const name of Object.keys(owner)) wrap(owner, name, (call) => bounded(call()));
  wrap(Twig, 'output', (call) => bounded(call()));
  wrap(Twig.Template.prototype, 'render', nested);
}
