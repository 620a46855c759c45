<script lang="ts">
  import * as v from 'valibot';
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { parseJson } from '$lib/course/storage';
  import { presentation } from '../present/presentation.svelte';
  import Presenter from '../present/Presenter.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import { address, type Route } from './address.svelte';
  import { keep, recall } from './drafts.svelte';
  import { sharing } from './sharing.svelte';

  const PAGES: readonly (readonly [Route, string])[] = [
    ['/', 'Play'],
    ['/prove', 'Prove'],
    ['/explore', 'Explore'],
    ['/automata', 'Automata'],
    ['/exercises', 'Exercises']
  ];

  const keyOf = (route: Route): string =>
    route === '/exercises'
      ? route
      : route + JSON.stringify({ ...address.setting, lemma: address.lemma });
  /** Where a page was left, so that a look at another page loses no work. */
  const leftAt = (route: Route): unknown => parseJson(recall(keyOf(route)) ?? '');
  afterNavigate(() => keep(keyOf(address.route), JSON.stringify(address.state(v.unknown()))));

  let isSharing = $state(false);
  // A page with no moves yet has no position, but the link should still carry the language and the lemma.
  const link = $derived(
    page.url.searchParams.has('at')
      ? page.url.href
      : page.url.origin + address.href(address.route, {})
  );

  function present({ currentTarget }: { currentTarget: HTMLElement }): void {
    presentation.isOn = true;
    currentTarget.blur();
  }
</script>

<header class="border-b border-line present:hidden">
  <div class="flex flex-wrap items-center gap-x-10 px-4 py-2 sm:px-10 sm:py-3">
    <a href={address.href('/')} class="font-serif text-[1.35rem] font-bold">Pigeonhole</a>
    <nav
      aria-label="Pages"
      class="order-last flex basis-full justify-between gap-x-2 text-[0.9rem] md:order-none md:basis-auto md:gap-x-7 md:text-base"
    >
      {#each PAGES as [route, label] (route)}
        <a
          href={address.href(route, route === address.route ? undefined : leftAt(route))}
          aria-current={address.route === route ? 'page' : undefined}
          class="py-1.5 text-muted hover:text-ink aria-[current]:font-semibold aria-[current]:text-ink"
        >
          {label}
        </a>
      {/each}
    </nav>
    <div
      class="ml-auto flex gap-5 text-[0.9rem] text-muted *:cursor-pointer *:py-1.5 *:hover:text-ink md:gap-7 md:text-base"
    >
      <button type="button" onclick={() => (isSharing = true)}>Share</button>
      <button type="button" title="Press F2" onclick={present}>Present</button>
    </div>
  </div>
</header>

<Presenter onshare={() => (isSharing = true)} />
<Dialog bind:open={isSharing} title="Share this position">
  {#await sharing.withWork?.(link) ?? { link } then shared}
    {#if 'link' in shared}
      <OnDemand load={() => import('./ShareLink.svelte')}>
        {#snippet children(ShareLink)}<ShareLink link={shared.link} />{/snippet}
      </OnDemand>
    {:else}<p role="alert" class="note">{shared.refusal}</p>{/if}
  {/await}
</Dialog>
