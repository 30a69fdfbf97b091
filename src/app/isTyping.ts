export function isTyping({ target }: Event): boolean {
  return (
    target instanceof HTMLElement &&
    target.matches('textarea, input:is([type=text], [type=search], [type=number], [type=email])')
  );
}
