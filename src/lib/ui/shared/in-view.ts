import { untrack } from 'svelte';
import { presentation } from '../present/presentation.svelte';

/** An attachment: centres an element that its Scroller hides. Unlike scrollIntoView, it never moves the page. */
export function bringIntoView(element: Element): void {
  const scroller = element.closest('[data-scroller]')!;
  const [box, view] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  if (box.left < view.left || box.right > view.right)
    scroller.scrollLeft += (box.left + box.right - view.left - view.right) / 2;
  if (box.top < view.top || box.bottom > view.bottom)
    scroller.scrollTop += (box.top + box.bottom - view.top - view.bottom) / 2;
}

/** An attachment: scrolls the page just far enough to show the answer to what someone did. A lecture fits the screen anyway. */
export function comeIntoView(element: Element): void {
  if (!navigator.userActivation?.hasBeenActive || untrack(() => presentation.isOn)) return;
  const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth';
  setTimeout(() => element.scrollIntoView({ block: 'nearest', behavior }));
}
