import { type Budget, LimitError } from '../../limits';
import type { Morphism } from '../../notation';

/** Every word whose image is `text`. Throws a LimitError if a symbol is erased, since there is then no end to them. */
export function* preimages({ images }: Morphism, text: string, budget: Budget): Generator<string> {
  if (Object.values(images).includes(''))
    throw new LimitError('The words that this homomorphism maps to a given one cannot be listed.');
  const stack = [{ word: '', read: 0 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    budget.spend();
    if (next.read === text.length) yield next.word;
    for (const [symbol, image] of Object.entries(images))
      if (text.startsWith(image, next.read))
        stack.push({ word: next.word + symbol, read: next.read + image.length });
  }
}
