/** A distinguishing set that has been checked, as the steps of a proof. */
import { isApplication, named, number, relation } from '../../arithmetic/term';
import type { FamilyProof } from '../../nerode/check';
import {
  allOf,
  type LanguageTree,
  member,
  occurs,
  type Pattern,
  renamed,
  rewrite,
  wordVariable
} from '../../notation';
import type { Workspace } from '../workspace';
import type { Letters } from './letters';
import { Reasons } from './reasons';
import { calling, claim, inTurn, paragraph, type Sentence } from './sentences';
import { spelled, Standpoint } from './standpoint';

/** `called` is the plan's language as the proof has named it. Undefined unless the same word of every pair gets in. */
export function distinguishingArgument(
  workspace: Workspace,
  letters: Letters,
  { claim: plan, language }: FamilyProof,
  called: LanguageTree
): Sentence[] | undefined {
  const [i, j] = letters.take('number', 'ij', 'mn', 'kl', 'rt');
  const [x, y, z] = letters.take('word', 'xyz', 'uvz', 'uvw', 'uvs');
  const start = relation('≥', named(i), number(plan.from));
  const isEarlier = relation('<', named(i), named(j));
  const from = new Standpoint(workspace, letters, plan.from ? [isEarlier, start] : [isEarlier]);
  const at = (index: string): Pattern =>
    renamed(plan.family.pattern, new Map([[plan.family.variable, index]]));
  const indices = new Map(Object.entries({ i, j }));
  // Since i < j, it is known which of the two is the smaller.
  const suffix = rewrite(renamed(plan.suffix, indices), (node) =>
    node.kind === 'apply' && isApplication(node, 'min', 'max')
      ? node.args.find((arg) => from.proves(relation('=', node, arg)))
      : undefined
  );
  const family = workspace.shared({ kind: 'builder', pattern: at(i), condition: start });

  const extensions = [
    [x, i],
    [y, j]
  ].map(([name, index]) => {
    const word = spelled(from.symbolic([...at(index), ...suffix]));
    return {
      name: [name, z].flatMap(wordVariable),
      word,
      isIn: from.proves(member(word, language.tree))
    };
  });
  if (extensions[0].isIn === extensions[1].isIn) return undefined;
  const verdicts = extensions
    .toSorted((a, b) => Number(b.isIn) - Number(a.isIn))
    .flatMap(({ name, word, isIn }) =>
      paragraph([
        [claim(isIn ? 'then' : 'but', occurs('whole', word, name))],
        ...calling(
          inTurn('here', [new Reasons(from).of(word, language.tree, isIn, called)]),
          word,
          name
        )
      ])
    );
  const shapes = allOf([
    occurs('whole', at(i), wordVariable(x)),
    occurs('whole', at(j), wordVariable(y))
  ]);
  return [
    ...paragraph([
      [
        { kind: 'family', language: family },
        { kind: 'infinite', language: family }
      ]
    ]),
    [
      { kind: 'pair', family, words: [x, y] },
      { kind: 'restrict', names: [i, j], condition: shapes },
      { kind: 'restrict', names: [], condition: isEarlier }
    ],
    [{ kind: 'word', name: z, value: suffix }],
    ...verdicts,
    ...paragraph([[{ kind: 'distinguished', language: family, joint: 'so' }]])
  ];
}
