<script lang="ts">
  import Dialog from '../shared/Dialog.svelte';
  import { fitToScreen } from './fit';
  import { isTyping } from './keys';
  import { presentation, step } from './presentation.svelte';

  const { onshare }: { onshare: () => void } = $props();

  const KEYS = [
    ['F2 or P', 'Start or stop presenting. F2 also works while typing.'],
    ['→ or Page Down', 'Forward: make the best move, reveal a result, or take the next step.'],
    ['← or Page Up', 'Back.'],
    ['Enter', 'Type the next move yourself.'],
    ['S', 'Change sides: challenger, adversary or both.'],
    ['G', 'Change between the two games for regular languages.'],
    ['L', 'Change the language.'],
    ['Q', 'Show a link and a QR code for this position.'],
    ['Esc', 'Leave a text field, or stop presenting.'],
    ['?', 'Show these keys.']
  ];

  let showsKeys = $state(false);

  $effect(() => (presentation.isOn ? fitToScreen() : undefined));

  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const [key, isFree] = [event.key.toLowerCase(), !isTyping(event)];
    if (key === 'f2' || (key === 'p' && isFree))
      return () => (presentation.isOn = !presentation.isOn);
    if (key === '?' && isFree) return () => (showsKeys = true);
    if (!presentation.isOn || document.querySelector('dialog[open]')) return undefined;
    if (key === 'pagedown' || (key === 'arrowright' && isFree)) return () => step('forward');
    if (key === 'pageup' || (key === 'arrowleft' && isFree)) return () => step('back');
    if (key === 'q' && isFree) return onshare;
    if (key === 'escape')
      return () => (isFree ? (presentation.isOn = false) : (event.target as HTMLElement).blur());
    const fields = [...document.querySelectorAll<HTMLInputElement>('main input.input')].filter(
      (input) => input.offsetParent
    );
    return key === 'enter' && event.target === document.body
      ? () => (fields.find(({ value }) => !value) ?? fields[0])?.select()
      : undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = actionFor(event);
    if (action) event.preventDefault();
    action?.();
    if (action && event.key.toLowerCase() === 'f2')
      (document.activeElement as HTMLElement | null)?.blur();
  }
</script>

<svelte:window {onkeydown} />

{#if presentation.isOn}
  <nav
    aria-label="Presenting"
    class="fixed right-[12px] bottom-[4px] flex gap-[16px] rounded bg-paper px-[6px] *:min-h-[24px] *:py-0 *:text-[14px]"
  >
    <button type="button" class="link" onclick={() => (showsKeys = true)}>Keys</button>
    <button type="button" class="link" onclick={onshare}>Share</button>
    <button type="button" class="link" onclick={() => (presentation.isOn = false)}>
      Stop presenting
    </button>
  </nav>
{/if}

<Dialog bind:open={showsKeys} title="Keys for presenting">
  <dl class="grid grid-cols-[auto_1fr] gap-x-5 gap-y-1.5 text-sm">
    {#each KEYS as [key, meaning] (key)}<dt class="font-semibold whitespace-nowrap">{key}</dt>
      <dd>{meaning}</dd>{/each}
  </dl>
</Dialog>
