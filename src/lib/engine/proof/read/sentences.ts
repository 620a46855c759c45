/** From a proof as it was typed or pasted to clean sentences that remember where they stood. */
import { lazy } from '../../collections';
import { InputError, type Span } from '../../input-error';
import { LIMITS } from '../../limits';
import { english, proofCues } from '../../notation/phrases';
import {
  normalise,
  replaced,
  spanOf,
  traced,
  type Traced,
  UnknownCommand,
  withMacrosExpanded
} from '../../notation/text';
import type { Alphabet } from '../../words/alphabet';

const MAX_UNKNOWN_COMMANDS = 20;
/** A line this long that stops in mid-sentence was wrapped by an editor. */
const WRAPPED_LENGTH = 55;

type Rewrite = readonly [RegExp, string | ((found: RegExpExecArray) => string | undefined)];

const rewritten = (input: Traced, rewrites: readonly Rewrite[]): Traced =>
  rewrites.reduce((text, [pattern, replacement]) => replaced(text, pattern, replacement), input);

const COMMENT = /^[ \t]*%.*$/gm;

const MARKUP: readonly Rewrite[] = [
  [/\r\n?/g, '\n'],
  [/^[^]*\\begin\{document\}|\\end\{document\}[^]*$/g, ''],
  [/\\(?:label|ref|eqref|cite|tag|usepackage|documentclass)(?:\[[^\]\n]*\])?\{[^{}]*\}/g, ''],
  [
    /\\(?:qed(?:here|symbol)?|(?:black)?square|Box|checkmark|lightning|bot|contradiction)(?![A-Za-z])|[∎□■▪◻✓✔⊥↯⚡]/g,
    ''
  ],
  [/\\(?:(?:sub)*section|paragraph)\*?(?=\{)/g, '\\textbf'],
  [/^[ \t]*\([a-d]\) (?=\$?[u-z]\b)/gm, 'Case '],
  [
    /^[ \t]*(?:\(?(?:[a-h\d]|[iv]{1,3})[.)]|[-*•]|\\item) (?=(?:both |either |neither )?\$?v(?:[wx]?[xy]\$? [a-z]|\$? (?:and|n?or) ))/gim,
    'Case: '
  ],
  [/^[ \t]*(?:#{1,6} )?(?:Q|Ex\.? ?)\d+[.\d]* ?(?:\(?[a-z]\))?[.:]?[ \t]*$/gm, ''],
  [/[[(]\d+ (?:marks?|points?|pts?)[\])]/gi, ''],
  [/\\item\s*\[([^\]\n]*)\]/g, ([, label]) => `${label} `],
  [/\\begin\{(?:proof|enumerate|itemize)\}\[[^\]\n]*\]/g, ''],
  [/\\(?:(?:wide)?hat\s*\{?\\)?delta(?![A-Za-z])(?:(?<=\{\\delta)\})?/g, 'δ'],
  [/\\(?:sim|approx)(?![A-Za-z])/g, '∼'],
  [/(?<=^|\s)\*([A-Zk-z])\*(?=[\s.,;:]|$)/g, ([, letter]) => letter],
  [
    /(?:\\(?:var)?phi|\\psi|[φϕψ])(?![A-Za-z])/g,
    ({ input }) => (/morphism/.test(input) ? 'g' : undefined)
  ],
  [/\\ell +(?=[a-z](?![a-z]))/g, 'l'],
  [/\\therefore(?![A-Za-z])|∴/g, ' so '],
  [/\\because(?![A-Za-z])|∵/g, ' because '],
  [/\\(?:not\s*\\(?:sim|approx|cong)|nsim|ncong)(?![A-Za-z])|[≁≉]/g, '≢'],
  [/\\subsetneq(?![A-Za-z])|⊊/g, '⊆'],
  [/\\supset(?:eq)?(?![A-Za-z])|⊃/g, '⊇'],
  [/(?<!\\)&(?=\s*(?:[=<>]|\\[a-z]))|(?<=[=<>]\s*)&/g, ' '],
  [/(?<![\w)*}])\*\*(?=\S)|(?<=[^\s*^])\*\*(?![\w(])|(?<!\w)__|__(?!\w)|`/g, ''],
  [/(?<=^|\s)[*_](\p{L}{3}[\p{L}\d .:]*)[*_](?=[\s.,:]|$)/gu, ([, words]) => words],
  [
    /^[ \t]*(?:#{1,6} (?=\p{L}{3})|> |[-*•] (?=\S)|\(?(?:\d{1,2}|[ivx]{1,3})[.)] |\([a-h]\) (?=\p{L}{2})|step \d+[.:]? )/gimu,
    ''
  ]
];

const CONTRACTED: Readonly<Record<string, string>> = {
  ll: 'will',
  re: 'are',
  ve: 'have',
  d: 'would',
  m: 'am'
};

/** Ways of writing that mean just what a plainer way does. */
const SHORTHAND: readonly Rewrite[] = [
  [/\bw\/(?= )/g, 'with'],
  [
    /\b(it|that|there|here|what)'s\b|\b(that)s\b|\b(it)s(?= (?:in|not|regular|non|an?|still)\b)/gi,
    (found) => `${found[1] ?? found[2] ?? found[3]} is`
  ],
  [
    /\b(I|we|you|they|it|that)'(ll|re|ve|d|m)\b/gi,
    ([, who, verb]) => `${who} ${CONTRACTED[verb.toLowerCase()]}`
  ],
  [/\b(is|are|does|do|did|was|were|has|have)n'?t\b/gi, ([, verb]) => `${verb} not`],
  [/\b(?:can'?t|cannot|won'?t|wouldn'?t|couldn'?t)\b/gi, 'can not'],
  [/\bno longer\b(?! than)/gi, 'not'],
  [
    /(?<!not )\b(?:ha(?:s|ve)|needs?|(?:is|are) (?:forced|bound|guaranteed)) to (?=be|have|co|lie|s[ai]t|sta|fall|look)/gi,
    'must '
  ],
  [/(?<=^|[.\n] ?)Were (\S+) /g, ([, subject]) => `If ${subject} is `],
  [/,? (?:and so on|etc)\b/g, ', …'],
  [/⇒ ?⇐|→ ?←|\bcontra\b/g, 'contradiction'],
  [/\bequiv\b/g, 'equivalent'],
  [/∞(?= [a-z]{3})/g, 'infinitely many'],
  [/\b[Nn]o\.(?= of\b)/g, 'number'],
  [/\bif possible,? (?:let|suppose|assume)\b/gi, 'suppose'],
  [
    /\b(loss of) the (?=generality)|\b[Tt]he (?=both\b)/g,
    ([, start]) => (start ? `${start} ` : '')
  ],
  [/\binfinite many\b/g, 'infinitely many'],
  [/\bhoms?\b/g, 'homomorphism'],
  [
    /(?<!\p{L})[SWXYZ]+(?!\p{L})/gu,
    ({ 0: letters, input }) => (/\bXYZ\b/.test(input) ? letters.toLowerCase() : undefined)
  ],
  [/\bwould\b/gi, 'will'],
  [/\b(?:were|was)\b(?! (?:shown|proved|proven|seen))/gi, 'is'],
  [
    /(?<=\b(?:is|are|has|must|can) )(?:thus|therefore|then|hence) |\b(?:thus|therefore|then) (?=(?:is|are|has|must|falls?|lies?)\b)/gi,
    ''
  ],
  [
    /\bthere (?:is|are) (not )?(?=(?:at least |at most |exactly |strictly |twice |only )?(?:more|fewer|less|as many|equally|too ))/gi,
    ([, not]) => (not ? 'it does not have ' : 'it has ')
  ],
  [/\bwhose\b/g, 'and its'],
  [/(?<=\b(?:of|that|so|hence|thus|relation) )[≡~∼]_\{?L\}?|^[≡~∼]_\{?L\}?/gim, 'L'],
  [/\bb\/c\b/g, 'because'],
  [/\b(non-?)?reg\b(?:\.(?=,))?/gi, ([, non]) => `${non ?? ''}regular`],
  [/\blen\b(?!\()/g, 'length'],
  [/\binf\b(?:\.(?= [a-z]))?( many)?/g, ([, many]) => (many ? 'infinitely many' : 'infinite')],
  [/\bdist\b(?:\.(?= [a-z]))?/g, 'distinguishable'],
  [
    /\breads? the same (?:both ways|in both directions|backwards? and forwards?|from both ends)/g,
    'is a palindrome'
  ],
  [
    /\b(?:is|are) (not )?(belong|contain|consist|hav)ing\b/g,
    ([, not, verb]) => `${not ? 'does not ' : ''}${verb === 'hav' ? 'has' : `${verb}s`}`
  ],
  [
    /(?<!there )\bis no (?=power|(?:perfect )?square|cube|prime|palindrome|multiple|factorial)/g,
    'is not a '
  ],
  [/\blangs?\b/g, 'languages'],
  [/ ?= ?\(Q[^()]*\)/g, ''],
  [
    /δ\S{0,4}\(\w+_?\w?, ?((?:[^()]|\([^()]*\))+)\) ?= ?δ\S{0,4}\(\w+_?\w?, ?((?:[^()]|\([^()]*\))+)\)/g,
    ([, one, other]) => `${one} and ${other} end in the same state`
  ],
  [/([∈∉]) ?REG(?:ular)?\b/gi, ([, sign]) => (sign === '∈' ? 'is regular' : 'is not regular')],
  [
    /\b(?:in|from|by) (?:problem|question|homework|hw|exercise|section|chapter|part) ?\(?\d[\w.]*\)?(?=\s|$|,)/gi,
    'earlier'
  ],
  [/\b[fgh] ?: ?\S+(?: \S+){0,3}? ?→ ?(?:\{[^{}]*\}|[ΣΓΔ]\S?)\^?\*?/g, ''],
  [/\bconst\b/g, 'constant'],
  [
    /\bL\(([A-KM-Z])\) ?= ?L\b|\bL ?= ?L\(([A-KM-Z])\)/g,
    (found) => `${found[1] ?? found[2]} accepts L`
  ],
  [/\bQ is finite\b/g, 'there are finitely many states'],
  [/\|([A-Z])\| ?= ?∞/g, ([, name]) => `${name} is infinite`],
  [/(?<=\b[s-z])_\{[i-n],? ?[i-n]\}/g, ''],
  [
    /\bwhether (?:or not )?([u-z] (?:contains|includes|has) (?:the|an?) \S)(?: or not)?/g,
    ([, said]) => `either ${said} or not`
  ],
  [/\(([u-z](?:, ?[u-z]){2}(?:(?:, ?[u-z]){2})?)\)/g, ([, parts]) => parts],
  [/\b(?:in|on|from) (?:hw|homework|sheet|assignment) ?\d+/gi, 'earlier'],
  [/\b(?:option|possibility|scenario|situation)(?= \w{1,3} ?[:.])/gi, 'case'],
  [/\b2(?= (?:different |distinct )?(?:strings|words|prefixes)\b)/g, 'two'],
  [/\b(v) and ([xy]) (?:are not both|can not both be) (?:empty|ε)/g, ([, v, y]) => `${v}${y} ≠ ε`],
  [/\bboth (v) and ([xy]) can not be (?:empty|ε)/gi, ([, v, y]) => `${v}${y} ≠ ε`],
  [/\bCF\b/g, 'CFL'],
  [/\bis too short to\b/g, 'can not'],
  [/(?<=\d) (?=(?:its|the) length\b)/g, ', '],
  [/\bchars\b/gi, 'characters'],
  // A bracket that was opened before the noun keeps its closing one.
  [
    /\b(condition|property|part|item|clause|rule|requirement|constraint|example|theorem|lemma|lecture|exercise|section)s? \(?(?:\d+(?:\.\d+)*[a-e]?|i{1,3})(?:(?<!\([^()\n]*[a-z] [\w.]+)\))?(?:(?:,| and) \(?(?:\d|i{1,3})\)?)*(?![\w^])(?! ?[=<≤>≥])/gi,
    ([, noun]) => noun
  ],
  [/(?<=\b(?:by|from|and) |[:,;.] )\((?:\d|i{1,3})\)/gi, ''],
  [/(?<!\|)\b(?:in|not ?in)(?= ?ℕ)/g, ([word]) => (word === 'in' ? '∈' : '∉')],
  [/\bnotin\b|!in\b/g, '∉']
];

/** An aside in brackets is one more clause. */
const ASIDE: Rewrite = [
  /(?<=\s|^)(?<!(?:[∩∪]|\b(?:not|where|and|or)) )\((?!\s*p?mod\b)((?:[^()\n]|\([^()\n]*\))*)\)(?![\^*!]| ?[∩∪])/g,
  ({ 0: whole, 1: inner, index, input }) =>
    /[=≠<≤>≥∈∉]|[a-z]*[f-t][a-z]+ |^\s*[a-z]*[e-t][a-z]{2,}\s*$/i.test(inner)
      ? `, ${inner} ${/^[^\S\n]*(?:\n|$)/.test(input.slice(index + whole.length)) ? ';' : ','}`
      : undefined
];

const article = lazy((): RegExp => {
  const notNouns = `${proofCues().pattern('so', 'because', 'given', 'forSome', 'forAll', 'when', 'wholly', 'lies', 'within', 'gives')}|(?:accept|reject|recogni[sz]e|reache|end|read|treat)s\b|${english().pattern('and', 'or', 'be', 'have', 'not', 'auxiliary', 'before', 'after', 'followed', 'than', 'as', 'that', 'to', 'by', 'times', 'equals', 'consist', 'intersection', 'union')}`;
  return new RegExp(
    `(?<=^|[\\s(])(?<!(?:[=^≠]|\\b(?:an|the|one|no|only|single|of))\\s+)[aA](?=\\s+(?!${notNouns})\\p{L}*[e-t]\\p{L}+)`,
    'gu'
  );
});

const asides = lazy(() => new RegExp(`${proofCues().pattern('aside')} ?`, 'giu'));

/** The article becomes "an", so that no rule can take it for the symbol. */
function withArticles(input: Traced): Traced {
  const beforeNoun =
    /(?<=\b(?:is|be|of|to|for) )a(?=\s+(?:part|portion|member|string|word|contra|regular|non))/g;
  return rewritten(input, [
    [article(), 'an'],
    [beforeNoun, 'an']
  ]);
}

function withBracketsNamed(typed: Traced, alphabet: Alphabet): Traced {
  // [w] is the class of w, and to tell classes apart is to tell their words apart.
  const input = alphabet.includes('[')
    ? typed
    : replaced(typed, /(?<=^|\s)\[([^[\]\s,]{1,20})\](?:_\{?L\}?)?/g, ([, word]) => word);
  const [pair] = ['()', '[]'].filter(([open]) => alphabet.includes(open));
  if (!pair) return input;
  const name =
    /\b(left|open(?:ing)?|right|clos(?:e|ed|ing))[ -](?:parenthes[ie]s|parens?|brackets?)\b/gi;
  return replaced(input, name, ([, side]) => `"${pair[Number(/^[rc]/i.test(side))]}"`);
}

/** In (^k )^k the brackets are symbols: one that opens has an exponent, and one that closes has nothing to close. */
function withRaisedBracketsQuoted(input: Traced, alphabet: Alphabet): Traced {
  let depth = 0;
  return replaced(input, /(?<!")[()[\]](?!")|\n/g, ({ 0: sign, index, input: text }) => {
    const opens = '(['.includes(sign);
    if (alphabet.includes(sign) && text[index + 1] === '^' && (opens || depth === 0))
      return `"${sign}"`;
    depth = sign === '\n' ? 0 : Math.max(depth + (opens ? 1 : -1), 0);
    return undefined;
  });
}

/** A command that is not known spoils its own clause and no more. */
function normalised(input: Traced, alphabet: Alphabet): Traced {
  for (let [text, tries] = [input, 0]; ; tries++) {
    try {
      return normalise(text, alphabet);
    } catch (error) {
      if (!(error instanceof UnknownCommand) || tries === MAX_UNKNOWN_COMMANDS) throw error;
      text = replaced(text, new RegExp(`\\\\${error.command}(?![A-Za-z])`, 'g'), '¿');
    }
  }
}

export function cleanedProof(source: string, alphabet: Alphabet): Traced {
  if (source.length > LIMITS.proofLength)
    throw new InputError(
      `A proof may have at most ${LIMITS.proofLength.toLocaleString('en')} characters.`,
      {
        from: LIMITS.proofLength,
        to: source.length
      }
    );
  const plain = normalised(
    rewritten(withMacrosExpanded(replaced(traced(source), COMMENT, '')), MARKUP),
    alphabet
  );
  const spaced = replaced(withRaisedBracketsQuoted(plain, alphabet), /[^\S\n]{2,}|[^\S\n ]/g, ' ');
  return withBracketsNamed(
    withArticles(rewritten(spaced, [[asides(), ''], ...SHORTHAND, ASIDE])),
    alphabet
  );
}

const DANGLING =
  /(?:[=≠<≤>≥∈∉+∩∪,:]|\b(?:and|or|the|an|is|are|be|of|in|to|that|with|where|for|some|all|then|so|let|not|by|as|than|has|have|since|because|get|consider|choose|take))\s*$/i;

/** Whether the sentence goes on past the line end at `at`. */
function runsOn({ text, source, origins }: Traced, at: number): boolean {
  const [before, after] = [text.slice(Math.max(at - 200, 0), at), text.slice(at + 1, at + 400)];
  const lineStart = source.lastIndexOf('\n', origins[at].from - 1) + 1;
  const goesOn = /^\s*[=≠<≤>≥∈∉+.,]/.test(after);
  const endsRow = source.startsWith('\\\\', origins[at].from);
  if (/^[ \t]*\r?\n/.test(source.slice(origins[at].to))) return endsRow && goesOn;
  if (DANGLING.test(before) || goesOn) return true;
  const isWrapped = origins[at].from - lineStart >= WRAPPED_LENGTH && /\.\s/.test(text);
  return (
    /^\s*(?:where|with|for some|for all|which|such that)\b/.test(after) ||
    (isWrapped && /^\s*(?![A-Z][a-z])[^\n]*(?:\n[^\n]+)*?\./.test(after))
  );
}

const FULL_STOP =
  /(?<!\b(?:i\.e|e\.g|s\.t|w\.l\.o\.g|w\.r\.t|q\.e\.d|resp|cf|case \w{1,3}))[.?](?=\s|$)|(?<=\p{L}{3})!(?=\s|$)|\n/giu;

export function sentencesOf(input: Traced): Traced[] {
  const { text } = input;
  const stops = [...text.matchAll(FULL_STOP)]
    .map(({ index }) => index)
    .filter((at) => text[at] !== '\n' || !runsOn(input, at));
  const sentences = [-1, ...stops].flatMap((stop, at) => {
    const [from, to] = [stop + 1, stops[at] ?? text.length];
    const sentence = {
      ...input,
      text: text.slice(from, to),
      origins: input.origins.slice(from, to),
      notes: []
    };
    const trimmed = replaced(replaced(sentence, /^\s+|\s+$/g, ''), /\s*\n\s*/g, ' ');
    return /[\p{L}\d¿]/u.test(trimmed.text) ? trimmed : [];
  });
  const extra = sentences.at(LIMITS.proofSentences)?.origins[0];
  if (extra)
    throw new InputError(`A proof may have at most ${LIMITS.proofSentences} sentences.`, {
      from: extra.from,
      to: input.source.length
    });
  return sentences;
}

/** Where each sentence was typed, with its full stop and the markup that opens and closes around it. */
export function spansOf(sentences: readonly Traced[]): Span[] {
  let end = 0;
  return sentences.map((sentence) => {
    const { source } = sentence;
    const { from, to } = spanOf(sentence, 0, sentence.text.length);
    const opening = /(?:\\[([]\s*|\$\$\s*|\\[A-Za-z]+\*?[{ ]|[$*_`({]|\p{L}+,? )*$/u.exec(
      source.slice(Math.max(end, from - 60), from)
    )![0];
    const closing =
      /^(?:\s*(?:\\[)\]]|\$\$|\\end\{(?:align|equation|gather)\*?\})|[$*_`)}.?!]| \p{L}+(?=[.]|$))*/u.exec(
        source.slice(to, to + 60)
      )![0];
    const start = Math.max(from - opening.length, end);
    end = to + closing.length;
    return { from: start, to: end };
  });
}
