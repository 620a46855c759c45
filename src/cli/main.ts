#!/usr/bin/env node
import { Command, Option } from 'commander';
import { decimal } from '$lib/engine/arithmetic/integers';
import { InputError } from '$lib/engine/input-error';
import { parseWord } from '$lib/engine/notation/parse';
import { plainText, printWord } from '$lib/engine/notation/print';
import type { SplitAnswer } from '$lib/engine/api-types';
import { loadMachineReaders } from '$lib/engine/formats/load';
import { loadForeignVocabularies } from '$lib/engine/notation/phrases';
import { LEMMA_NAMES, lemmaNamed, type LemmaName } from '$lib/engine/pumping/lemma';
import { version } from '../../package.json';
import { batch } from './batch';
import { check } from './check';
import { languageCommand, report } from './command';
import { proof } from './proof';
import { classification, solution } from './solution';
import { serve } from './serve';
import { grade } from './grade';
import { pointingInto } from './output';
import { splitsAnswer } from '$lib/engine/answers';

const formatOption = (): Option =>
  new Option('--format <format>', 'how to write up a proof')
    .choices(['text', 'markdown', 'latex'])
    .default('text');

const lemmaOption = (): Option =>
  new Option('--lemma <lemma>', 'which pumping lemma').choices(LEMMA_NAMES).default('regular');

const program = new Command('pigeonhole')
  .description('Why some languages are not regular.')
  .version(version)
  .showHelpAfterError('Add --help for usage.');

languageCommand(
  program
    .command('member')
    .description('say whether words are in a language, and why')
    .argument('[language]')
    .argument('[words...]'),
  (language, typed) => {
    if (typed.length === 0)
      throw new InputError('Give at least one word. Write ε or "" for the empty word.');
    const words = typed.map((text) => pointingInto(text, () => parseWord(text, language.alphabet)));
    const answers = words.map((word) => language.membership(word));
    const lines = answers.map(
      ({ isMember, reason }, at) =>
        `${printWord(words[at]).text} is ${isMember ? '' : 'not '}in L: ${plainText(reason)}`
    );
    return { json: { members: answers.map(({ isMember }) => isMember) }, text: lines.join('\n') };
  }
);

function describeSplit(split: SplitAnswer): string {
  const lengths = (['u', 'v', 'x', 'y'] as const)
    .flatMap((part) => (split[part] === undefined ? [] : `|${part}| = ${split[part]}`))
    .join(', ');
  if (split.status === 'beaten') return `${lengths}: beaten by i = ${decimal(split.i)}`;
  return `${lengths}: ${split.status === 'open' ? `open up to i = ${split.upTo}` : 'survives every i'}`;
}

languageCommand<{ n: string; lemma: LemmaName }>(
  program
    .command('splits')
    .description('check every legal split of a word')
    .argument('[language]')
    .argument('[word]')
    .requiredOption('-n <length>', 'the pumping length')
    .addOption(lemmaOption()),
  (language, [word], { n, lemma }) => {
    if (word === undefined) throw new InputError('Give the word to split.');
    const splits = pointingInto(word, () =>
      splitsAnswer(language, Number(n), word, lemmaNamed(lemma))
    );
    return { json: { splits }, text: splits.map(describeSplit).join('\n') };
  }
);

languageCommand(
  program
    .command('classify')
    .description('say whether a language is regular, with the proof or the evidence')
    .argument('[language]'),
  classification
);

languageCommand(
  program
    .command('solution')
    .description('write out why a language is regular, or why it is not')
    .argument('[language]')
    .addOption(
      new Option(
        '--method <method>',
        'how to show that it is not regular (default: the shortest)'
      ).choices(['pumping', 'distinguishing', 'closure'])
    )
    .addOption(formatOption()),
  solution
);

languageCommand(
  program
    .command('check')
    .description(
      'check a plan: a word to pump (--word) or a distinguishing set (--family, --suffix) for every n'
    )
    .argument('[language]')
    .option('--word <word>', 'w in terms of n, such as "a^n b^n"')
    .option('-i <value>', 'i in terms of n and k = |y| (default: it depends on the split)')
    .option(
      '--from <n>',
      'the first pumping length, or the first index of the family, claimed',
      Number
    )
    .option('--family <words>', 'the prefixes, such as "a^n", "a*" or "{a^n | n > 1}"')
    .option('--suffix <word>', 'the suffix in terms of i and j')
    .addOption(lemmaOption())
    .addOption(formatOption()),
  check
);

languageCommand(
  program
    .command('proof')
    .description('check a written proof, line by line')
    .argument('[language]')
    .argument('[proof-file]')
    .addOption(lemmaOption()),
  proof
);

program
  .command('serve', { isDefault: true })
  .description('serve the app on this computer (the default)')
  .option('-p, --port <port>', 'the port on 127.0.0.1 (default: 4173, or a free one)')
  .action(({ port }: { port?: string }) => serve(port));

program
  .command('grade')
  .description("mark students' answer files against an exercise set")
  .argument('<set>')
  .argument('<answers...>')
  .option('--csv', 'print CSV for a spreadsheet')
  .option('--details', 'print every answer and why it got its mark')
  .option('--json', 'print the grades as JSON')
  .action(
    (
      set: string,
      answers: string[],
      options: { csv?: boolean; details?: boolean; json?: boolean }
    ) => report(options.json, () => grade(set, answers, options))
  );

program
  .command('batch')
  .description('answer one JSON request a line from standard input')
  .action(batch);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

await loadForeignVocabularies();
await loadMachineReaders();
await program.parseAsync();
