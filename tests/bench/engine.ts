import { gradeFile } from '$lib/course/grading';
import { Study } from '$lib/engine/regularity/study';
import { CATALOGUE } from '$lib/course/catalogue';
import { readLanguage } from '$lib/engine/language';
import { parseWord } from '$lib/engine/notation/parse/word';
import { typeWord } from '$lib/engine/notation/print/word';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { SplitChecker } from '$lib/engine/pumping/splits';
import { classify } from '$lib/engine/regularity/classify';
import { checkPlan, reportOf } from '$lib/engine/regularity/plan-report';
import { examples } from '$lib/engine/language/examples';
import { asRequest } from '$lib/engine/limits';
import { argumentsFor } from '$lib/engine/proof';
import { FamilyGame } from '$lib/engine/nerode/round';
import { FamilyLadder, PumpingLadder } from '$lib/engine/regularity/ladder';
import { findSolution } from '$lib/engine/regularity/solution';
import { LANGUAGES } from './languages';
import { median, ms, row, spread, time } from './measure';

export function classification() {
  const times = LANGUAGES.map(([text, alphabet]) =>
    median(() => classify(readLanguage(text, alphabet)), 3)
  );
  row(`read and classify, ${LANGUAGES.length} languages`, spread(times));
  row('the slowest', LANGUAGES[times.indexOf(Math.max(...times))][0]);
}

export function solutions() {
  const times = LANGUAGES.map(([text, alphabet]) => {
    const language = readLanguage(text, alphabet);
    return time(() => asRequest(() => argumentsFor(language, STANDARD_LEMMA, classify(language))));
  });
  row(`a solution by each method, ${LANGUAGES.length} languages`, spread(times));
}

export function adversary() {
  const [lengths, splits] = [[], []];
  for (const { text } of CATALOGUE) {
    const language = readLanguage(text);
    let game, n;
    lengths.push(
      time(() => {
        game = new Study(language).game();
        ({ n } = game.play({ side: 'challenger' }));
      })
    );
    const winner = game.winner(n);
    for (const word of [
      ...(winner ? [typeWord(winner)] : []),
      ...examples(language, true, 8, n).words
    ]) {
      splits.push(time(() => game.play({ side: 'challenger', word })));
    }
  }
  row(`choosing n, classification included, ${lengths.length} languages`, spread(lengths));
  row(`choosing a split, ${splits.length} words`, spread(splits));
  row('all moves', spread([...lengths, ...splits]));
}

export function ladder() {
  const [pairs, rungs] = [[], []];
  for (const { text } of CATALOGUE) {
    const study = new Study(readLanguage(text));
    const family = new FamilyGame(study.probe(), study.distinguishing);
    const start = family.withBestMove({ side: 'challenger' });
    pairs.push(time(() => family.play(start)));
    pairs.push(time(() => family.play(family.withBestMove(start))));
    const claim = study.distinguishing();
    const { proof } = (!study.dfa && findSolution(study.language, study.lemma, 'pumping')) || {};
    const ladders = [
      ...(claim ? [new FamilyLadder(study, claim)] : []),
      ...(proof?.strategy.i ? [new PumpingLadder(study, proof.strategy)] : [])
    ];
    for (const each of ladders)
      rungs.push(
        time(() => each.another(4)),
        time(() => each.huge())
      );
  }
  row(`a move in the distinguishing-set game, ${pairs.length} moves`, spread(pairs));
  row(`a plan against another adversary or a huge one, ${rungs.length} times`, spread(rungs));
}

export function splitTable() {
  for (const [text, word] of [
    ['{a^n b^n}', 'a^n b^n'],
    ['{a^n b^m | n > m}', 'a^(2n) b^n'],
    ['{a^i b^j | i != j}', 'a^n b^(n+n!)'],
    ['{(ab)^n a^k | n > k}', '(ab)^(n+1) a^n'],
    ['{w | #a(w) = #b(w)}', '(ab)^n'],
    ['{w | #a(w) < #b(w)}', 'a^(n/2) b^n']
  ]) {
    const [small, large] = [10, 100].map((n) =>
      median(() => {
        const language = readLanguage(text);
        new SplitChecker(language, parseWord(word, language.alphabet, { n: BigInt(n) }), n).table();
      }, 3)
    );
    row(`${text}, w = ${word}, n = 100`, `${ms(large)} (n = 10: ${ms(small)})`);
  }
}

export function proofs() {
  const attempts = [
    ['{a^n b^n}', { word: 'a^n b^n', i: '2' }],
    ['{a^n b^m | n > m}', { word: 'a^(n+1) b^n', i: '2' }],
    ['{a^i b^j | i != j}', { word: 'a^n b^(n+n!)', i: 'n!/k+1' }],
    ['{(ab)^n a^k | n > k}', { word: '(ab)^(n+1) a^n' }],
    ['{ww}', { word: 'a^n b a^n b', i: '2' }],
    ['{ww}', { word: 'a^n b a^n', i: '2' }],
    ['{a^(n^2)}', { word: 'a^(n^2)', i: '2' }],
    ['{a^n | n is prime}', { word: 'a^q, q prime', i: 'q+1' }],
    ['{w | w is balanced}', { family: '(^n', suffix: ')^i' }],
    ['{w | w is a palindrome}', { family: 'a^n b', suffix: 'a^i' }]
  ];
  row(
    `check a plan, ${attempts.length} attempts`,
    spread(
      attempts.map(([text, typed]) =>
        median(() => reportOf(checkPlan(readLanguage(text), STANDARD_LEMMA, typed)), 3)
      )
    )
  );
}

export function grading() {
  const items = CATALOGUE.slice(0, 3).map(({ text }) => ({
    language: text,
    alphabet: '',
    task: 'proof'
  }));
  const words = ['0^n 1^n', '0^(2n) 1^n', 'a^(n+1) b^n'];
  const file = (student) => {
    const answers = items.map((item, at) => ({
      ...item,
      answer: { pumping: { word: words[at], i: `${student % 3}` } }
    }));
    return Buffer.from(
      JSON.stringify({ format: 'pigeonhole-answers', version: 1, name: `${student}`, answers })
    );
  };
  const studies = new Map(
    items.map(({ language }) => [language, new Study(readLanguage(language))])
  );
  const [small, large] = [30, 300].map((size) =>
    median(
      () =>
        Array.from({ length: size }, (_, student) =>
          gradeFile({ items }, '', file(student), ({ language }) => studies.get(language))
        ),
      3
    )
  );
  row('300 students with 3 proofs each', `${ms(large)} (30 students: ${ms(small)})`);
}
