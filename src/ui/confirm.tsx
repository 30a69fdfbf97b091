import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface Question {
  title: string;
  body: ReactNode;
  /** The words on the button that goes ahead. */
  action: string;
}

const useQuestion = create<{ open?: Question & { answer(yes: boolean): void } }>(() => ({}));

export function confirm(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useQuestion.setState({ open: undefined });
      resolve(yes);
    };
    useQuestion.setState({ open: { ...question, answer } });
  });
}

// A question is about what was on screen, so Back or Forward withdraws it.
window.addEventListener('hashchange', () => useQuestion.getState().open?.answer(false));

export function ConfirmHost(): ReactElement | undefined {
  const { open } = useQuestion();
  return (
    open && (
      <Dialog
        title={open.title}
        onClose={() => open.answer(false)}
        actions={
          <>
            <Button data-autofocus onClick={() => open.answer(false)}>
              Cancel
            </Button>
            <Button look="danger" onClick={() => open.answer(true)}>
              {open.action}
            </Button>
          </>
        }
      >
        {typeof open.body === 'string' ? <p>{open.body}</p> : open.body}
      </Dialog>
    )
  );
}
