/** What follows ^ on a word. Without brackets, where it stops depends on what the letters stand for. */
import { number, operation } from '../../arithmetic/term';
import { measure } from './measure';
import { call, term } from './term';
import type { Reader } from './reader';
import { canonicalName } from './scope';
import type { Quantity } from '../tree';

function digits(r: Reader): Quantity | undefined {
  let run = r.peek(/\d+/)?.[0];
  if (!run) return undefined;
  const endsInSymbol = r.alphabet
    ? r.isKnownSymbol(run.at(-1)!)
    : /\d\s*\^$/.test(r.text.slice(0, r.at));
  if (run.length > 1 && endsInSymbol) {
    // In 0^21^n the 1 carries its own exponent.
    if (r.peek(/\d+\^/)) run = run.slice(0, -1);
    if (run.length > 1)
      r.note(`The exponent ${run} is read as one number. Leave a space where an exponent ends.`);
  }
  r.eat(run);
  return number(BigInt(run));
}

function letter(r: Reader): Quantity | undefined {
  const written = r.peekName();
  if (!written) return undefined;
  const whole = /[_']/.test(written) || r.scope.isConstrained(written);
  const name = whole ? written : written[0];
  const from = r.next;
  if (r.peek(/[f-h]\(\s*[i-z]/) && !r.scope.isConstrained(name))
    r.fail(`${name}(…) has not been defined. Write the exponent out, as in a^(2n+1).`);
  r.eat(name);
  return r.quantity(r.mention(canonicalName(name), from));
}

/** Whether the letter that touches an exponent belongs to it, as the n of a^2n does. */
function continues(r: Reader): boolean {
  const run = r.peek(/[A-Za-z]+/)?.[0];
  if (!run || !r.touching || r.isVocabulary(run)) return false;
  const [first] = run;
  if (r.isKnownSymbol(first) || r.scope.isWord(first)) return false;
  return /[i-r]/.test(first) || r.scope.numbers.has(first);
}

function unbracketed(r: Reader): Quantity | undefined {
  let value =
    (r.peek(/[|#]/) && measure(r)) || (r.attempt(() => call(r)) ?? digits(r) ?? letter(r));
  while (value && continues(r)) value = r.nested(() => operation('multiply', value!, letter(r)!));
  if (value && r.touching && r.eat('!')) value = operation('factorial', value);
  if (!value || !r.touching || !r.peek(/\^(?!\s*\{?\s*[R*+])/)) return value;
  r.eat('^');
  const upper = r.nested(() => r.bracketed(() => term(r)) ?? unbracketed(r));
  if (!upper) return undefined;
  if (value.kind !== 'apply' || value.operator !== 'multiply')
    return operation('power', value, upper);
  return operation('multiply', value.args[0], operation('power', value.args[1], upper));
}

/** The +1 of a^n+1, where + cannot be a symbol or a union. */
function offset(r: Reader, value: Quantity): Quantity | undefined {
  const sign = r.touching && r.match(/[+-](?=\S)/)?.[0];
  if (!sign || r.isKnownSymbol(sign) || value.kind === 'number') return undefined;
  const operand = (continues(r) || r.peek(/\d+(?![\d^*])/)) && unbracketed(r);
  return operand ? operation(sign === '+' ? 'add' : 'subtract', value, operand) : undefined;
}

export function exponent(r: Reader): Quantity | undefined {
  const group = r.bracketed(() => term(r));
  if (group) return r.touching && r.eat('!') ? operation('factorial', group) : group;
  const from = r.next;
  let value = r.attempt(() => unbracketed(r));
  if (!value) return r.expected('an exponent');
  for (let longer; (longer = r.attempt(() => offset(r, value!)));) value = longer;
  if (value.kind === 'apply' && ['multiply', 'add', 'subtract'].includes(value.operator)) {
    r.note(`All of ${r.typed(from, r.at)} is read as the exponent.`);
  }
  return value;
}
