import { presentation } from '../present/presentation.svelte';

/** An attachment: takes focus unless something else has it. A lecture's keys need it left free. */
export function takeFreeFocus(element: HTMLElement): void {
  // Focusing forces a layout, which would otherwise lengthen the task that built the page.
  setTimeout(() => {
    if (document.activeElement === document.body && !presentation.isOn)
      element.focus({ preventScroll: true });
  });
}

/** An attachment: takes focus if the control that had it has just gone. */
export function inheritFocus(element: HTMLElement): void {
  if (navigator.userActivation?.hasBeenActive) takeFreeFocus(element);
}
