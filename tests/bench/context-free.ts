import { CONTEXT_FREE_CATALOGUE } from '$lib/course/catalogue';
import { examples, readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { contextFreeArgument } from '$lib/engine/proof';
import { debrief } from '$lib/engine/pumping/debrief';
import { CONTEXT_FREE_LEMMA } from '$lib/engine/pumping/lemma';
import { checkPlan } from '$lib/engine/regularity/plan-report';
import { Study } from '$lib/engine/regularity/study';
import { PLANS } from '../unit/support/context-free';
import { row, spread, time } from './measure';

export function contextFree() {
  const [moves, results, words] = [[], [], []];
  for (const { text } of CONTEXT_FREE_CATALOGUE) {
    const language = readLanguage(text);
    let game, n;
    moves.push(
      time(() => {
        game = new Study(language, CONTEXT_FREE_LEMMA).game();
        ({ n } = game.play({ side: 'challenger' }));
      })
    );
    const planned = PLANS.filter(([of, word]) => of === text && word.includes('p')).map(
      ([, word]) => word
    );
    words.push(time(() => game.winner(n)));
    for (const word of [...planned, ...examples(language, true, 6, 2 * n).words]) {
      const position = { side: 'challenger', word };
      moves.push(time(() => game.play(position)));
      results.push(time(() => debrief(game, game.play({ ...position, i: '2' }), 'challenger')));
    }
  }
  row(`the adversary's n or split, ${moves.length} moves`, spread(moves));
  row(`the result, with every split, ${results.length} rounds`, spread(results));
  row(`the computer's word, ${words.length} languages`, spread(words));
  const plans = PLANS.map(([text, word, i]) =>
    time(() => asRequest(() => checkPlan(readLanguage(text), CONTEXT_FREE_LEMMA, { word, i })))
  );
  row(`checking a plan, ${plans.length} plans`, spread(plans));
  const solutions = CONTEXT_FREE_CATALOGUE.map(({ text }) =>
    time(() => asRequest(() => contextFreeArgument(readLanguage(text), CONTEXT_FREE_LEMMA)))
  );
  row(`a model solution, ${solutions.length} languages`, spread(solutions));
}
