/** Whether a key press belongs to the control that has focus, or to a dialog or the browser. */
export function isTyping(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  return (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    !!target.closest('textarea, select, dialog[open], input:not([type=checkbox], [type=radio])')
  );
}
