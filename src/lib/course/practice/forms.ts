/** The forms of language that exercises are drawn from. Each only proposes: the marker decides what is offered. */
import type { TypedPlan } from '$lib/engine/regularity/plan-report';
import type { Dice } from '../dice';

/** The random parts of one exercise. */
export interface Draw {
  readonly a: string;
  readonly b: string;
  readonly c: string;
  /** All words over a and b. */
  readonly any: string;
  /** A factor of at least 2, and an offset of at least 1. */
  readonly k: number;
  readonly d: number;
  /** Words over a and b, of two and of three symbols. */
  readonly pair: string;
  readonly triple: string;
}

export function drawn(dice: Dice): Draw {
  const symbols = dice.pick(['abc', '012']);
  const [a, b] = dice.shuffled([...symbols.slice(0, 2)]);
  const word = (length: number): string => Array.from({ length }, () => dice.pick([a, b])).join('');
  return {
    a,
    b,
    c: symbols[2],
    any: `{${symbols[0]},${symbols[1]}}*`,
    k: dice.between(2, 4),
    d: dice.between(1, 4),
    pair: word(2),
    triple: word(3)
  };
}

/** A language, and a plan that should win unless the language is regular. */
export type Form = (draw: Draw) => readonly [language: string, plan?: TypedPlan];

/** The forms of each level. */
export type Forms = readonly [readonly Form[], readonly Form[], readonly Form[]];

const up = (word: string): TypedPlan => ({ word, i: '2' });
const down = (word: string): TypedPlan => ({ word, i: '0' });
const apart = (family: string, suffix: string): TypedPlan => ({ family, suffix });

export const WORD: Forms = [
  [
    ({ a, b, k }) => [`{${a}^r ${b}^(${k}r) | r >= 0}`, up(`${a}^n ${b}^(${k}n)`)],
    ({ a, b, d }) => [`{${a}^r ${b}^s | s = r + ${d}}`, up(`${a}^n ${b}^(n+${d})`)],
    ({ a, b, d }) => [`{${a}^r ${b}^${d + 1} ${a}^r | r >= 0}`, up(`${a}^n ${b}^${d + 1} ${a}^n`)],
    ({ a, b, k }) => [`{${a}^r ${b}^s | ${k}r < s}`, up(`${a}^n ${b}^(${k}n+1)`)]
  ],
  [
    ({ a, b, k, any }) => [`{u in ${any} | #${a}(u) = ${k} #${b}(u)}`, up(`${b}^n ${a}^(${k}n)`)],
    ({ a, b, d, any }) => [
      `{u in ${any} | #${a}(u) + ${d} <= #${b}(u)}`,
      up(`${a}^n ${b}^(n+${d})`)
    ],
    ({ a, b, c, k }) => [`{${a}^r ${b}^s ${c}^t | t = r + ${k}s}`, up(`${a}^n ${c}^n`)],
    ({ a, b, c, d }) => [`{${a}^r ${b}^s ${c}^t | s = t and r <= ${d}}`, up(`${b}^n ${c}^n`)],
    ({ a, c, any }) => [`{u ${c} u^R | u in ${any}}`, up(`${a}^n ${c} ${a}^n`)]
  ],
  [
    ({ a, b, any }) => [`{u u u | u in ${any}}`, up(`${a}^n ${b} ${a}^n ${b} ${a}^n ${b}`)],
    ({ a, b, pair, any }) => [
      `{u ${pair} u^R | u in ${any}}`,
      up(`${a}^n ${b} ${pair} ${b} ${a}^n`)
    ],
    ({ a, c, d, any }) => [
      `{u ${c} v | u, v in ${any} and |v| = |u| + ${d}}`,
      up(`${a}^n ${c} ${a}^(n+${d})`)
    ],
    ({ a, b, c }) => [`{${a}^r ${b}^s ${c}^t | r = s or r = t}`, up(`${a}^n ${b}^n`)],
    ({ a, b, c, k }) => [
      `{${a}^r ${b}^s ${c}^t | t = r*s and s >= ${k}}`,
      up(`${a}^n ${b}^${k} ${c}^(${k}n)`)
    ]
  ]
];

export const DOWN: Forms = [
  [
    ({ a, b, d }) => [`{${a}^r ${b}^s | r >= s + ${d}}`, down(`${a}^(n+${d}) ${b}^n`)],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r > ${k}s}`, down(`${a}^(${k}n+1) ${b}^n`)],
    ({ a, b, d }) => [
      `{${a}^r ${b}^${d + 1} ${a}^s | r > s}`,
      down(`${a}^(n+1) ${b}^${d + 1} ${a}^n`)
    ]
  ],
  [
    ({ a, b, c, k }) => [`{${a}^r ${b}^s ${c}^t | r >= s + ${k}t}`, down(`${a}^n ${b}^n`)],
    ({ a, b, c, d }) => [
      `{${a}^r ${b}^s ${c}^t | r > t and s = ${d}}`,
      down(`${a}^(n+1) ${b}^${d} ${c}^n`)
    ],
    ({ a, b, k }) => [`{${a}^r ${b}^s | ${k}r >= s}`, down(`${a}^n ${b}^(${k}n)`)],
    ({ a, c, any }) => [`{u ${c} v | u, v in ${any} and |u| > |v|}`, down(`${a}^(n+1) ${c} ${a}^n`)]
  ],
  [
    ({ a, b, k, any }) => [
      `{${a}^r u | u in ${any} and |u| <= ${k}r}`,
      down(`${a}^n ${b}^(${k}n)`)
    ],
    ({ a, b, d }) => [`{${a}^r ${b}^s | r >= s^2 + ${d}}`, down(`${a}^(n^2+${d}) ${b}^n`)],
    ({ a, b, c, d }) => [
      `{${a}^r ${b}^s ${c}^t | r >= max(s, t) + ${d}}`,
      down(`${a}^(n+${d}) ${b}^n`)
    ],
    ({ a, b, any }) => [
      `{u in ${any} | for every prefix v of u, #${a}(v) >= #${b}(v)}`,
      down(`${a}^n ${b}^n`)
    ]
  ]
];

export const CASES: Forms = [
  [
    ({ a, b, c, k }) => [`{${c} ${a}^r ${b}^(${k}r) | r >= 0}`, up(`${c} ${a}^n ${b}^(${k}n)`)],
    ({ a, b, d }) => [`{${b} ${a}^r ${b}^(r+${d}) | r >= 1}`, up(`${b} ${a}^n ${b}^(n+${d})`)],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r = s or r = ${k}s}`, down(`${a}^n ${b}^n`)]
  ],
  [
    ({ a, b, c, k }) => [`{(${a}${b})^r ${c}^(${k}r) | r >= 0}`, up(`(${a}${b})^n ${c}^(${k}n)`)],
    ({ a, b, c, d }) => [
      `{(${a}${b})^r ${c}^s | r >= s + ${d}}`,
      down(`(${a}${b})^(n+${d}) ${c}^n`)
    ],
    ({ a, b, c, d }) => [`{${a}^r ${b}^s ${c}^s | 1 <= r <= ${d + 1}}`, down(`${a} ${b}^n ${c}^n`)]
  ],
  [
    ({ a, b }) => [`{(${a}${b})^r (${b}${a})^r | r >= 0}`, up(`(${a}${b})^n (${b}${a})^n`)],
    ({ a, b, c, d }) => [
      `{(${a}${a}${b})^r ${c}^(r+${d}) | r >= 0}`,
      up(`(${a}${a}${b})^n ${c}^(n+${d})`)
    ],
    ({ a, b, c, k }) => [`{${a}^r ${b}^s ${c}^(${k}s) | r >= 1}`, down(`${a} ${b}^n ${c}^(${k}n)`)]
  ]
];

export const GAPS: Forms = [
  [
    ({ a, d }) => [`{${a}^(r^2+${d}) | r >= 0}`, up(`${a}^(n^2+${d})`)],
    ({ a, k }) => [`{${a}^(${k}r^2) | r >= 0}`, up(`${a}^(${k}n^2)`)],
    ({ a, k }) => [`{${a}^(${k}^r) | r >= 0}`, up(`${a}^(${k}^n)`)]
  ],
  [
    ({ a, d }) => [`{${a}^(r^3+${d}) | r >= 0}`, up(`${a}^(n^3+${d})`)],
    ({ a, d }) => [`{${a}^(r^2+${d + 1}r) | r >= 0}`, up(`${a}^(n^2+${d + 1}n)`)],
    ({ a, b }) => [`{${a}^(r^2) ${b}^s | r, s >= 0}`, up(`${a}^(n^2)`)],
    ({ a, any }) => [`{u in ${any} | |u| is a perfect square}`, up(`${a}^(n^2)`)]
  ],
  [
    ({ a, d }) => [`{${a}^(r!+${d}) | r >= 1}`, up(`${a}^((n+1)!+${d})`)],
    ({ a, any }) => [
      `{u in ${any} | #${a}(u) is prime}`,
      { word: `${a}^q, q prime >= n`, i: 'q + 1' }
    ],
    ({ a, b, d }) => [
      `{${a}^r ${b}^s | s != r + ${d}}`,
      { word: `${a}^n ${b}^(n+n!+${d})`, i: 'n!/k + 1' }
    ],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r + s is a power of ${k}}`, up(`${a}^(${k}^n)`)]
  ]
];

export const DISTINGUISHING: Forms = [
  [
    ({ a, b, k }) => [`{${a}^r ${b}^(${k}r) | r >= 0}`, apart(`${a}^n`, `${b}^(${k}i)`)],
    ({ a, b, d }) => [`{${a}^r ${b}^s | s != r + ${d}}`, apart(`${a}^n`, `${b}^(i+${d})`)],
    ({ a, b, d }) => [
      `{${a}^r ${b}^${d + 1} ${a}^r | r >= 0}`,
      apart(`${a}^n`, `${b}^${d + 1} ${a}^i`)
    ]
  ],
  [
    ({ a, b, d, any }) => [
      `{u in ${any} | #${a}(u) + ${d} <= #${b}(u)}`,
      apart(`${a}^n`, `${b}^(i+${d})`)
    ],
    ({ a, b, k }) => [`{${a}^r ${b}^s | s < ${k}r}`, apart(`${a}^n`, `${b}^(${k}i)`)],
    ({ a, b, c, k }) => [`{${a}^r ${b}^s ${c}^t | t = r + ${k}s}`, apart(`${a}^n`, `${c}^i`)],
    ({ a, c, any }) => [`{u ${c} u | u in ${any}}`, apart(`${a}^n ${c}`, `${a}^i`)]
  ],
  [
    ({ a, b, c, d }) => [
      `{${a}^r ${b}^s ${c}^t | if r = ${d} then s = t}`,
      apart(`${a}^${d} ${b}^n`, `${c}^i`)
    ],
    ({ a, b, k }) => [
      `{${a}^r ${b}^s | r = s or r mod ${k} = 0}`,
      apart(`${a}^(${k}n+1)`, `${b}^(${k}i+1)`)
    ],
    ({ a, d }) => [`{${a}^(r^2+${d}) | r >= 0}`, apart(`${a}^(n^2+${d})`, `${a}^(2i+1)`)],
    ({ a, b, any }) => [`{u in ${any} | u is not a palindrome}`, apart(`${a}^n ${b}`, `${a}^i`)]
  ]
];

/** Each regular form is followed by a twin that is not, so that the look of a language decides nothing. */
export const IMPOSTORS: Forms = [
  [
    ({ a, k }) => [`{${a}^r ${a}^(${k}r) | r >= 0}`],
    ({ a, b, k }) => [`{${a}^r ${b} ${a}^(${k}r) | r >= 0}`, up(`${a}^n ${b} ${a}^(${k}n)`)],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r + s >= ${k}}`],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r - s >= ${k}}`, down(`${a}^(n+${k}) ${b}^n`)],
    ({ a, b, k }) => [`{${a}^r ${b}^r | r < ${k}}`],
    ({ a, b, k }) => [`{${a}^r ${b}^r | r > ${k}}`, up(`${a}^(n+${k}) ${b}^(n+${k})`)]
  ],
  [
    ({ a, b, d }) => [`{${a}^r ${b}^s | (r - s + ${d}) mod 2 = 0}`],
    ({ a, b, d }) => [`{${a}^r ${b}^s | r - s + ${d} = 0}`, up(`${a}^n ${b}^(n+${d})`)],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r = s or r >= ${k}}`],
    ({ a, b, k }) => [`{${a}^r ${b}^s | r = s or r <= ${k}}`, up(`${a}^(n+${k}) ${b}^(n+${k})`)],
    ({ a, b, k, any }) => [`{u in ${any} | (#${a}(u) - #${b}(u)) mod ${k} = 0}`],
    ({ a, b, k, any }) => [`{u in ${any} | #${a}(u) - #${b}(u) = ${k}}`, up(`${a}^(n+${k}) ${b}^n`)]
  ],
  [
    ({ a, d, any }) => [`{${a}^r u ${a}^r | r >= ${1 + (d % 2)} and u in ${any}}`],
    ({ a, b, d, any }) => [
      `{${a}^r ${b} u ${a}^r | r >= ${d} and u in ${any}}`,
      up(`${a}^(n+${d}) ${b} ${a}^(n+${d})`)
    ],
    ({ a, b, any }) => [`{u in ${any} | #${a}${b}(u) > #${b}${a}(u)}`],
    ({ a, b, any }) => [
      `{u in ${any} | #${a}${a}(u) > #${b}${b}(u)}`,
      down(`${a}^(n+2) ${b}^(n+1)`)
    ],
    ({ a, any }) => [`{${a}^r u | r >= 1 and u in ${any} and #${a}(u) >= r}`],
    ({ a, b, any }) => [
      `{${a}^r u | r >= 1 and u in ${any} and #${a}(u) <= r}`,
      down(`${a}^n ${b} ${a}^n`)
    ]
  ]
];

/** The first level is of claims. */
export const CLOSURE: Forms = [
  [],
  [
    ({ a, b, any }) => [`{u in ${any} | #${a}(u) = #${b}(u) and u starts with ${a}}`],
    ({ a, b, c, k }) => [`{${a}^r ${b}^s ${c}^t | s = r + ${k}t}`],
    ({ a, b, c, d }) => [`{${a}^r ${b}^s ${c}^t | s = t and r <= ${d}}`],
    ({ a, b, c }) => [`{u in {${a},${b},${c}}* | #${a}(u) = #${b}(u) + #${c}(u)}`]
  ],
  [
    ({ a, b, c, d }) => [`{${a}^r ${c}^${d + 1} ${b}^r | r >= 0}`],
    ({ a, b, c, k }) => [`{${a}^r ${b}^r ${c}^(${k}r) | r >= 0}`],
    ({ a, b, c }) => [`{${a}^r ${b}^s ${c}^t | r + t != s}`],
    ({ a, b, any }) => [`{u in ${any} | #${a}(u) != #${b}(u)}`]
  ]
];

export const MINIMAL: Forms = [
  [
    ({ pair, any }) => [`{u in ${any} | u contains ${pair}}`],
    ({ a, k, any }) => [`{u in ${any} | #${a}(u) mod ${k} = 1}`],
    ({ a, k, any }) => [`{u in ${any} | #${a}(u) >= ${k - 1}}`],
    ({ pair, any }) => [`{u in ${any} | u starts with ${pair}}`]
  ],
  [
    ({ triple, any }) => [`{u in ${any} | u ends with ${triple}}`],
    ({ triple, any }) => [`{u in ${any} | u does not contain ${triple}}`],
    ({ a, b, any }) => [`{u in ${any} | #${a}(u) is even and u ends with ${b}}`],
    ({ a, b, pair }) => [`${a}* ${pair} ${b}*`]
  ],
  [
    ({ k, d }) => [`{u in {0,1}* | val(u) mod ${k + 2} = ${d - 1}}`],
    ({ a, b, pair, any }) => [
      `{u in ${any} | u contains ${a}${b} and u does not end with ${pair}}`
    ],
    ({ a, b, k }) => [`(${a}^${k})* + ${a} ${b}*`],
    ({ b, pair, triple }) => [`(${pair} + ${triple})* ${b}`]
  ]
];
