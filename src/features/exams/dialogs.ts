import { create } from 'zustand';

export const useExamDialog = create<{ open?: 'new' | 'details' }>(() => ({}));

export function openExamDialog(open?: 'new' | 'details'): void {
  useExamDialog.setState({ open });
}
