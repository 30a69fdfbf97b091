import { useEffect, useState } from 'react';

const PATIENCE_MS = 200;

/** Whether a wait has gone on long enough to show. A prompt answer never makes the page flicker, or repaint. */
export function useIsLate(isWaiting: boolean): boolean {
  const [isLate, setLate] = useState(false);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(() => setLate(true), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      setLate(false);
    };
  }, [isWaiting]);
  return isWaiting && isLate;
}
