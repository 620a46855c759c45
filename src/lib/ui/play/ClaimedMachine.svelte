<script lang="ts">
  import { plainText, plural } from '$lib/engine/notation/print';
  import type { Pigeonholes } from '$lib/engine/pumping/pigeonholes';
  import { inCourseLetters } from '../shell/preferences';
  import { END_RADIUS, Geometry, RADIUS } from './geometry';

  /** `step` is the position of the caption on show. */
  const { machine, step, times }: { machine: Pigeonholes; step: number; times?: bigint } = $props();

  /** A font's own raised digits are too small to read from the back of a room. */
  const RAISED = /([⁰¹²³⁴-⁹]+)/;

  const LARGEST_COUNTED = 99_999n;

  const id = $props.id();
  let box: DOMRectReadOnly | undefined = $state();

  const { holes, shared, closing, captions, states } = $derived(machine);
  const { height } = $derived(new Geometry(machine, 0));
  // The height is set in rems, so it gives the scale.
  const width = $derived(box?.height ? (box.width * height) / box.height : 400);
  const at = $derived(new Geometry(machine, width));
  const hasCollided = $derived(step > at.lastUsed);
  const isComplete = $derived(step === captions.length - 1);
  const wordSize = $derived(Math.min(at.pitch / 3.8, 15));
  const end = $derived(at.onward);
  const hasRoomForNote = $derived((end.side > 0 ? width - end.x : end.x) > 150);

  /** With nothing left to read, the shared state is itself the accepting one. */
  const endsInLoop = $derived(closing !== undefined && machine.rest === 'ε');

  const toneOf = (hole: number): string => (!hasCollided ? 'z' : hole <= shared ? 'x' : 'y');
</script>

{#snippet arrow(path: string, tone: string, dashes?: string)}
  <path
    d={path}
    class="part-{tone} fill-none stroke-(--part) stroke-2"
    stroke-dasharray={dashes}
    marker-end="url(#{id}-{tone})"
  />
{/snippet}

{#snippet word(text: string, x: number, y: number, look: string)}
  <text {x} {y} font-size={wordSize} class="font-mono {look}">
    {#each inCourseLetters(text).split(RAISED) as run, at (at)}<tspan
        font-size={at % 2 ? '78%' : undefined}
        dy={at && (at % 2 ? -5 : 5)}
      >
        {at % 2 ? run.normalize('NFKC') : run}
      </tspan>{/each}
  </text>
{/snippet}

<div class="my-1 present:my-0" style:height="{height / 16}rem" bind:contentRect={box}>
  <svg
    viewBox="0 0 {width} {height}"
    class="size-full overflow-visible"
    text-anchor="middle"
    role="img"
    aria-label="The claimed machine. {plainText(captions.at(-1)!)}"
  >
    {#each ['x', 'y', 'z'] as tone (tone)}
      <marker
        id="{id}-{tone}"
        viewBox="0 0 8 8"
        refX="6"
        refY="4"
        markerWidth="4.5"
        markerHeight="4.5"
        orient="auto"
      >
        <path d="M0 0L8 4L0 8z" class="part-{tone} fill-(--part)" />
      </marker>
    {/each}
    {#if closing !== undefined}{@render arrow(`M${at.x(0) - RADIUS - 17} ${at.row}h14`, 'z')}{/if}

    {#each holes as hole, index (index)}
      {@const x = at.x(index)}
      {@const isReached = hole.word !== undefined && index <= step}
      {@const isShared = hasCollided && index === shared}
      {#if isReached && hole.edge}
        {@render arrow(
          `M${x - at.pitch + RADIUS} ${at.row}H${x - RADIUS - 3}`,
          toneOf(index),
          hole.followsGap ? '2 4' : undefined
        )}
        {@render word(
          hole.edge,
          x - at.pitch / 2,
          at.row - (at.pitch < 70 && hole.edge.length > 1 ? RADIUS + 1 : 7),
          'fill-ink'
        )}
      {:else if hole.followsGap}
        <text x={x - at.pitch / 2} y={at.row + 2} class="fill-muted">…</text>
      {/if}
      <circle
        cx={x}
        cy={at.row}
        r={RADIUS}
        stroke-dasharray={isReached ? undefined : '3 3'}
        class={[
          isShared
            ? 'fill-y-wash stroke-y stroke-2'
            : isReached
              ? 'fill-card stroke-ink'
              : 'fill-card stroke-edge'
        ]}
      />
      <text
        {x}
        y={at.row + 4}
        font-size={hole.state > 999 ? 10 : 13}
        class={['font-serif', isReached ? 'fill-ink' : 'fill-muted']}
      >
        {hole.state}
      </text>
      {#if isReached}
        <g class="drops">
          {@render word(hole.word!, x, at.row + 32, isShared ? 'fill-y font-bold' : 'fill-muted')}
        </g>
      {/if}
    {/each}

    {#if hasCollided}
      <g class="drops" data-testid="collision">
        {@render word(machine.second, at.x(shared), at.row + 49, 'fill-y font-bold')}
      </g>
      {#if closing !== undefined}
        {@render arrow(at.closing.path, 'y')}
        {@render word(closing, at.closing.x, at.closing.y, 'fill-ink')}
        {#if times !== undefined}
          <text
            x={at.closing.x + 14 * end.side}
            y={at.closing.y}
            text-anchor={end.side > 0 ? 'start' : 'end'}
            font-size="12"
            class="fill-y font-semibold"
          >
            {times > LARGEST_COUNTED ? 'very often' : plural(times, 'time')}
          </text>
        {/if}
      {/if}
    {/if}

    {#if isComplete && endsInLoop}
      <circle cx={at.x(shared)} cy={at.row} r={RADIUS - 4} class="fill-none stroke-y" />
    {:else if isComplete}
      {@render arrow(end.path, 'z', '5 4')}
      {@render word(machine.rest, end.labelX, end.y - 6, 'fill-ink')}
      <circle cx={end.x} cy={end.y} r={END_RADIUS} class="fill-card stroke-muted" />
      {#if closing === undefined}<text x={end.x} y={end.y + 4} font-size="12" class="fill-muted">
          ?
        </text>
      {:else}<circle cx={end.x} cy={end.y} r={END_RADIUS - 3} class="fill-card stroke-muted" />{/if}
      {#if hasRoomForNote}
        <text
          x={end.x + end.side * (END_RADIUS + 6)}
          y={end.y + 4}
          text-anchor={end.side > 0 ? 'start' : 'end'}
          font-size="12"
          class="fill-muted"
        >
          {closing === undefined
            ? 'one answer for both'
            : states === 1
              ? 'state 1 again, accepting'
              : `accepting, one of the ${states}`}
        </text>
      {/if}
    {/if}
    {#if isComplete && times !== undefined}
      {#key times}
        <circle
          r="6"
          class="runs fill-ink"
          data-testid="token"
          style:offset-path="path('{at.run(times, !endsInLoop)}')"
          style:animation-duration="{1.4 + 0.8 * Math.min(Number(times), 4)}s"
        />
      {/key}
    {/if}
  </svg>
</div>

<style>
  .runs {
    offset-distance: 100%;
  }

  @media (prefers-reduced-motion: no-preference) {
    .drops {
      animation: drop 0.35s ease-out;
    }

    .runs {
      animation: run linear;
    }
  }

  @keyframes drop {
    from {
      translate: 0 -4.5em;
      opacity: 0.2;
    }
  }

  @keyframes run {
    from {
      offset-distance: 0%;
    }
  }
</style>
