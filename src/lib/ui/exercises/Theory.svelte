<script lang="ts">
  import { prose } from '$lib/course/prose';
  import Phrase from '../shared/Phrase.svelte';

  const LEMMA = [
    'If $L$ is regular, then there is a number $n$ such that every $w \\in L$ with $|w| \\ge n$ can be split as $w = xyz$, with $|xy| \\le n$ and $|y| \\ge 1$, so that $xy^iz \\in L$ for every $i \\ge 0$.',
    'Take a DFA for $L$, and let $n$ be its number of states. Reading $n$ symbols, it passes through $n + 1$ states, so by the pigeonhole principle it visits one of them twice. What it reads in between is a loop, $y$, which it could as well skip or repeat.',
    'To show that $L$ is not regular, deny all of this: for every $n$, choose a word so that for every split, some $i$ leaves $L$. You choose $w$ and $i$. You do not choose $n$ or the split.',
    'The lemma works one way only. Some languages can be pumped and are still not regular.'
  ];
  const THEOREM = [
    '$L$ is regular if and only if there is no infinite set of pairwise distinguishable words. If it is regular, the largest such set has as many words as the minimal DFA has states.',
    'Two words $u$ and $v$ are distinguishable if, for some suffix $z$, exactly one of $uz$ and $vz$ is in $L$. A DFA must then send $u$ and $v$ to different states, because from one state the same suffix gives the same answer.',
    'Words that no suffix distinguishes form a class. If there are finitely many classes, they are the states of a DFA for $L$. So, unlike the lemma, this test can settle every language.'
  ];
  const CONTEXT_FREE = [
    'If $L$ is context-free, then there is a number $n$ such that every $w \\in L$ with $|w| \\ge n$ can be split as $w = uvxyz$, with $|vxy| \\le n$ and $|vy| \\ge 1$, so that $uv^ixy^iz \\in L$ for every $i \\ge 0$.',
    'A long word has a tall parse tree, so some variable repeats on a path. The upper one derives $vxy$ and the lower one $x$, and either can take the other’s place. The window $vxy$ may lie anywhere, so a proof takes cases by the blocks that it touches.'
  ];
</script>

{#snippet statement([claim, ...rest]: string[])}
  <p class="note font-serif text-lg"><Phrase of={prose(claim)} /></p>
  {#each rest as paragraph (paragraph)}<p class="mt-3 leading-relaxed">
      <Phrase of={prose(paragraph)} />
    </p>{/each}
{/snippet}

<h1 class="mb-4 font-serif text-3xl present:hidden">The lemma and the theorem</h1>
<div class="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
  <section class="card">
    <h2 class="heading mb-2">The pumping lemma</h2>
    <svg
      viewBox="0 0 400 128"
      role="img"
      aria-label="A path x leads from the start to a state, a loop y returns to that state, and a path z goes on to an accepting state."
      class="mx-auto mb-3 w-full max-w-md font-serif"
      fill="currentColor"
      text-anchor="middle"
      font-size="20"
    >
      <g fill="none" stroke="currentColor" stroke-width="1.3">
        <path d="M4 102h22" /><circle cx="50" cy="102" r="18" /><circle
          cx="200"
          cy="102"
          r="18"
        /><circle cx="360" cy="102" r="18" /><circle cx="360" cy="102" r="14" />
      </g>
      <path d="M32 102l-9-4v8z" />
      {#each [['x', 'M68 102q14-12 27 0t27 0t27 0h24', 'M182 102l-11-5v10z', 122, 84], ['y', 'M188 88C140 8 260 8 216 80', 'M212 88l1-12 9 5z', 200, 18], ['z', 'M218 102q15-12 30 0t30 0t30 0h25', 'M342 102l-11-5v10z', 280, 84]] as const as [part, path, head, x, y] (part)}
        <g class="part-{part} text-(--part)">
          <path d={path} fill="none" stroke="currentColor" stroke-width="2.6" /><path
            d={head}
          /><text {x} {y} class="italic">{part}</text>
        </g>
      {/each}
    </svg>
    {@render statement(LEMMA)}
  </section>
  <section class="card">
    <h2 class="heading mb-2">The Myhill–Nerode theorem</h2>
    {@render statement(THEOREM)}
  </section>
  <section class="card lg:col-span-2">
    <h2 class="heading mb-2">The lemma for context-free languages</h2>
    {@render statement(CONTEXT_FREE)}
  </section>
</div>
