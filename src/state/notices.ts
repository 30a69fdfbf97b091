import { create } from 'zustand';
import { InputError } from '../engine/inputError';

interface Notices {
  /** These stay until they are dismissed. */
  alerts: string[];
  /** A passing confirmation. A new object each time, so that the same words show again. */
  toast?: { text: string };
}

export const useNotices = create<Notices>(() => ({ alerts: [] }));

export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}

export function showError(error: unknown): void {
  const message = messageOf(error);
  useNotices.setState(({ alerts }) => ({ alerts: [...alerts.filter((each) => each !== message), message] }));
}

export function clearAlerts(): void {
  useNotices.setState({ alerts: [] });
}

export function showToast(text: string): void {
  useNotices.setState({ toast: { text } });
}
