import { spokenOperation } from '../phrases/quantities';
import { EXPONENT_ADVICE } from '../text/lost-exponents';
import { number, operation, type TermOperator } from '../../arithmetic/term';
import { measure } from './measure';
import type { Reader } from './reader';
import { canonicalName } from './scope';
import type { Quantity } from '../tree';

const MAX_OPERANDS = 200;

const FUNCTIONS: Record<string, [TermOperator, arity: number]> = {
  min: ['min', Infinity],
  max: ['max', Infinity],
  gcd: ['gcd', Infinity],
  lcm: ['lcm', Infinity],
  abs: ['abs', 1],
  floor: ['floor', 1],
  ceil: ['ceiling', 1],
  sqrt: ['sqrt', 1],
  frac: ['divide', 2],
  binom: ['binomial', 2],
  choose: ['binomial', 2]
};

/** Remainders written as `t mod m` with no brackets, which after = may mean a congruence. */
export const bareRemainders = new WeakSet<Quantity>();

export function numeral(r: Reader): Quantity | undefined {
  const digits = r.match(/\d+(?!\d|\.\d)/);
  if (digits) return number(BigInt(digits[0]));
  const value = r.numbered('numeral');
  const hundreds = r.says('hundred');
  if (hundreds) return number(100 * (value ?? 1));
  return value === undefined ? undefined : number(value);
}

export function call(r: Reader): Quantity | undefined {
  if (r.match(/log(?![A-Za-z])/)) {
    const base = r.eat('_') ? (r.bracketed(() => term(r)) ?? numeral(r)) : numeral(r);
    if (!base) r.fail('Give the base of the logarithm, as in log_2(n).', r.at - 3, r.at);
    const of = r.nested(() => primary(r, false));
    return of && operation('log', base, of);
  }
  const fibonacci = r.match(/(?:[Ff]ib|F)(?=\s*[(_])_?/);
  if (fibonacci) {
    const index =
      r.bracketed(() => term(r)) ??
      numeral(r) ??
      (r.touching && r.match(/[i-r]/) && r.quantity(r.mention(r.text[r.at - 1], r.at - 1)));
    r.note('The Fibonacci numbers start with F₀ = 0 and F₁ = 1.');
    return index ? operation('fibonacci', index) : undefined;
  }
  const name = r.match(/(min|max|gcd|lcm|abs|floor|ceil|sqrt|frac|binom|choose)(?=\s*[({])/)?.[1];
  if (!name) return undefined;
  const [operator, arity] = FUNCTIONS[name];
  const args = r.bracketed(() =>
    r.list(
      () => term(r),
      () => r.eat(',')
    )
  );
  if (arity === 2 && args?.length === 1) {
    const second = r.bracketed(() => term(r));
    if (second) args.push(second);
  }
  if (!args || args.length > MAX_OPERANDS) return undefined;
  if (arity === Infinity ? args.length < 2 : args.length !== arity) return undefined;
  return arity === 1
    ? operation(operator, args[0])
    : args.reduce((a, b) => operation(operator, a, b));
}

/** One letter of a product such as `mn`. Longer runs are English unless each letter is a known number. */
function numberVariable(r: Reader): Quantity | undefined {
  const written = r.peekName();
  if (!written || r.peek(/.'s\b/)) return undefined;
  const { numbers, words } = r.scope;
  const before = /[A-Za-z]*$/.exec(r.text.slice(Math.max(r.next - 8, 0), r.next))![0];
  const run = before + (r.peek(/[A-Za-z]*/)?.[0] ?? '');
  const unknown = [...run].filter((letter) => !numbers.has(letter));
  if (r.isVocabulary(run) || r.peek(/[A-Za-z]+(?:[^\P{L}A-Za-zΣεℕℤαβγσω]|'\p{L})/u))
    return undefined;
  if (run.length > 1 && unknown.length > (run.length === 2 ? 2 : 0)) return undefined;
  if (unknown.length > 1 && !/^[i-r]+$/.test(run)) return undefined;
  if (!numbers.has('a') && r.peek(/a\s+\p{L}{3}/u)) return undefined;
  const name = canonicalName(written);
  if (words.has(name) && r.scope.head) return undefined;
  const isSquared =
    /^[i-r][2-3]$/.test(written) &&
    !numbers.has(name) &&
    !new RegExp(`${written[0]}_?\\{?1`).test(r.text);
  if (isSquared && r.scope.head && r.scope.isConstrained(written[0]))
    r.fail(`${written} has not been defined. ${EXPONENT_ADVICE}`, r.next, r.next + 2);
  const isCall = r.peek(/[a-hs-zA-Z]\(|[a-z]\(\s*[a-z]\s*\)/) && run.length === 1;
  if (isCall && !numbers.has(name) && !new RegExp(`\\b${name}\\b(?!\\()`).test(r.scope.body))
    r.fail(`${name}(…) has not been defined. For a product, write ${name}·(…).`);
  return r.quantity(r.name()!);
}

function primary(r: Reader, insideBars: boolean, afterFactor = false): Quantity | undefined {
  const wrap = (operator: TermOperator, inner?: Quantity): Quantity | undefined =>
    inner && operation(operator, inner);
  const found = measure(r) ?? (afterFactor ? undefined : numeral(r)) ?? r.attempt(() => call(r));
  if (found) return found;
  const spoken = afterFactor
    ? undefined
    : r.attempt(() => spokenOperation(r, () => r.nested(() => product(r, false))));
  if (spoken) return spoken;
  switch (r.character) {
    case '|':
      return insideBars && afterFactor
        ? undefined
        : wrap(
            'abs',
            r.between('|', '|', () => term(r, true))
          );
    case '⌊':
      return wrap(
        'floor',
        r.between('⌊', '⌋', () => term(r))
      );
    case '⌈':
      return wrap(
        'ceiling',
        r.between('⌈', '⌉', () => term(r))
      );
    case '√':
      return r.attempt(
        () =>
          r.eat('√') &&
          wrap(
            'sqrt',
            r.nested(() => primary(r, insideBars))
          )
      );
  }
  const group = r.bracketed(() => term(r));
  return group ? { ...group } : numberVariable(r);
}

function factor(r: Reader, insideBars: boolean, afterFactor = false): Quantity | undefined {
  let base = primary(r, insideBars, afterFactor);
  if (!base) return afterFactor ? undefined : r.expected('a number');
  if (r.eat('!')) base = operation('factorial', base);
  if (r.says('squared')) return operation('power', base, number(2));
  const exponent = r.attempt(() => r.match(/\^|\*\*/) && r.nested(() => factor(r, insideBars)));
  return exponent ? operation('power', base, exponent) : base;
}

/** Text from a PDF has a space where a raised letter ended, which tells 2ⁿ from 2n. */
function isFlatPower(r: Reader, base: Quantity, exponent: Quantity): boolean {
  const isSuspect = base.kind === 'number' && exponent.kind === 'variable' && !r.text.includes('^');
  if (!isSuspect || !r.peek(/(?<==\s*\d[a-z])(?: ,|(?<!\{ .*) \})/, r.at)) return false;
  return !r.readsAsUsual('flatPower', r.at - 2);
}

function product(r: Reader, insideBars: boolean): Quantity | undefined {
  const multiplier = r.attempt(() => {
    const word = r.saysThe('twice', 'thrice', 'half');
    r.says('of');
    const whole = word && r.nested(() => product(r, insideBars));
    if (!whole || word === 'half') return whole && operation('divide', whole, number(2));
    return operation('multiply', number(word === 'twice' ? 2 : 3), whole);
  });
  if (multiplier) return multiplier;
  let left = factor(r, insideBars);
  for (let operands = 0; left; operands++) {
    if (operands > MAX_OPERANDS) r.fail(`A product may have at most ${MAX_OPERANDS} factors.`);
    const before: Quantity = left;
    const longer = r.attempt(() => {
      // In "n ≥ 1 m ≥ 1" a comma is missing: 1 m is no product.
      if (r.peek(/(?<=[a-z]\s*[=<≤>≥]\s*\d+\s+)[a-z]\s*[=<≤>≥]\s*\d+(?! ?[\w(])/))
        r.fail('Put a comma or “and” between two conditions.');
      const sign =
        r.match(/[*·/%]|(?<=[a-z])\.(?=[a-z]\b)/)?.[0] ??
        r.says('times') ??
        r.match(/choose\b/)?.[0];
      // The French write a modulus as [3].
      const juxtaposed =
        (r.touching || before.kind === 'number' || r.peek(/[(√#]/)) && !r.peek(/\[\s*\d+\s*\]/);
      const right = sign ? factor(r, insideBars) : juxtaposed && factor(r, insideBars, true);
      if (right && !sign && isFlatPower(r, before, right)) return operation('power', before, right);
      const operator = ({ '/': 'divide', '%': 'mod', choose: 'binomial' } as const)[sign as '/'];
      return right ? operation(operator ?? 'multiply', before, right) : undefined;
    });
    if (!longer) break;
    left = longer;
  }
  return left;
}

/** `mod` takes the whole sum back to the previous `mod`: n + m mod 3 is (n + m) mod 3. */
export function term(r: Reader, insideBars = false): Quantity | undefined {
  return r.attempt(() => {
    const negative = r.eat('-');
    const first = product(r, insideBars);
    if (!first) return undefined;
    let sum = negative ? operation('negate', first) : first;
    let closed: { operator: TermOperator; sum: Quantity } | undefined;
    let isSum = false;
    for (let operands = 0; ; operands++) {
      if (operands > MAX_OPERANDS) r.fail(`A sum may have at most ${MAX_OPERANDS} terms.`);
      const bracketed = r.text[r.at - 1] === ')' && sum.kind === 'apply' && !isSum;
      const next = r.attempt(() => {
        const sign =
          r.match(/\+|-(?!(?<=\p{L}{2}-)\p{L}{2})/u)?.[0] ?? r.says('plus', 'minus', 'modulo');
        const operand = sign && product(r, insideBars);
        return operand ? { sign, operand } : undefined;
      });
      if (!next) break;
      if (next.sign.startsWith('mod')) {
        if (isSum) r.note('“mod” applies to the whole sum before it.');
        [sum, isSum] = [operation('mod', sum, next.operand), false];
        if (!bracketed) bareRemainders.add(sum);
        continue;
      }
      const operator = next.sign === '+' || next.sign === 'plus' ? 'add' : 'subtract';
      if (!closed && sum.kind === 'apply' && sum.operator === 'mod' && r.peek(/\s*mod/, r.at)) {
        [closed, sum] = [{ operator, sum }, next.operand];
      } else [sum, isSum] = [operation(operator, sum, next.operand), true];
    }
    return closed ? operation(closed.operator, closed.sum, sum) : sum;
  });
}
