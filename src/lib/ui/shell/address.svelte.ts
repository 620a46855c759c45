/** The address bar holds the language and the position, so links, reloads and Back all restore them. */
import * as v from 'valibot';
import { goto } from '$app/navigation';
import { resolve } from '$app/paths';
import { page } from '$app/state';
import { FIRST_LANGUAGE } from '$lib/course/first-language';
import { type CourseLemma, LemmaSchema } from '$lib/course/schemas';
import { parseJson, versionOf } from '$lib/course/storage';
import { isContextFree, lemmaNamed, type LemmaName, nameOf } from '$lib/engine/pumping/lemma';
import type { Setting } from '$lib/worker/setting';
import { stable } from '../shared/stable.svelte';
import { preferences } from './preferences';

export type Route = '/' | '/prove' | '/explore' | '/automata' | '/exercises';

export const SourceSchema = v.object({ text: v.string(), alphabet: v.string() });

export type Source = Readonly<v.InferOutput<typeof SourceSchema>>;

const VERSION = 1;
const Envelope = v.object({ version: v.literal(VERSION), lemma: LemmaSchema, state: v.unknown() });

class Address {
  private readonly parameters = $derived(page.url.searchParams);
  private readonly at = $derived(this.parameters.get('at'));
  private readonly envelope = $derived(v.safeParse(Envelope, parseJson(this.at ?? '')));
  /** A position only makes sense under the lemma it was played with. */
  readonly lemma: CourseLemma = $derived(
    this.envelope.success ? this.envelope.output.lemma : preferences.value.lemma
  );
  private readonly current = stable(() => ({
    text: this.parameters.get('lang') ?? FIRST_LANGUAGE,
    alphabet: this.parameters.get('alphabet') ?? '',
    // The other pages are about regular languages, whichever lemma is being played.
    lemma: ['/', '/prove'].includes(this.route) ? this.lemma : this.lemmaFor('regular')
  }));

  readonly setting: Setting = $derived(this.current());

  /** Why the position in the link was ignored. */
  readonly trouble: string | undefined = $derived.by(() => {
    if (this.at === null || this.envelope.success) return undefined;
    const isNewer = (versionOf(parseJson(this.at)) ?? 0) > VERSION;
    return `This link ${isNewer ? 'was made by a newer Pigeonhole' : 'is cut short or damaged'}, so it opens at the start.`;
  });

  /** The page's own state, if the link has one of this shape. */
  state<T>(schema: v.GenericSchema<unknown, T>): T | undefined {
    const parsed =
      this.envelope.success && this.envelope.output.state !== null
        ? v.safeParse(schema, this.envelope.output.state)
        : undefined;
    return parsed?.success ? parsed.output : undefined;
  }

  /** The course's form of this lemma. */
  lemmaFor(name: LemmaName): CourseLemma {
    const { lemma } = this;
    return nameOf(lemma) === name ? lemma : { ...lemma, parts: lemmaNamed(name).parts };
  }

  href(
    route: Route,
    state?: unknown,
    source: Source = this.setting,
    lemma: CourseLemma = this.lemma
  ): string {
    // Which lemma is meant must outlast a change of page, and reach another browser.
    const isUsual = state === undefined && ![lemma, preferences.value.lemma].some(isContextFree);
    const entries = [
      ['lang', source.text],
      ...(source.alphabet ? [['alphabet', source.alphabet]] : []),
      ...(isUsual
        ? []
        : [['at', JSON.stringify({ version: VERSION, lemma, state: state ?? null })]])
    ];
    const search = entries
      .map(([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed())}`)
      .join('&');
    const folder = route === '/' ? '' : `${route.slice(1)}/`;
    // A host that was asked for the file by name may have no directory index.
    const file = page.url.pathname.endsWith('/index.html') ? 'index.html' : '';
    return `${resolve('/')}${folder}${file}?${search}`;
  }

  get route(): Route {
    return (page.route.id ?? '/') as Route;
  }

  /** Moves to a new state of this page. Back returns to the old one unless `replace` is set. */
  async go(
    state: unknown,
    options: { source?: Source; lemma?: CourseLemma; replace?: boolean } = {}
  ): Promise<void> {
    const target = this.href(this.route, state, options.source, options.lemma);
    await goto(target, { keepFocus: true, noScroll: true, replaceState: options.replace });
  }
}

export const address = new Address();
