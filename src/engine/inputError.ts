/** Bad input. The message is written for the user, and names the place and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}
