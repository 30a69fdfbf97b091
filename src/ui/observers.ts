import { type RefObject, useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import type { Size } from '../drawing/geometry';
import { DARK, LIGHT, type Palette } from '../drawing/palette';

export function useSize(ref: RefObject<Element | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

export const NEAR_SCREEN = { rootMargin: '80px' };

/** Whether the element is on screen, or about to be. */
export function useNearScreen(ref: RefObject<Element | null>): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setNear(entries[entries.length - 1].isIntersecting),
      NEAR_SCREEN,
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return isNear;
}

function listenTo(target: EventTarget, event: string): (notify: () => void) => () => void {
  return (notify) => {
    target.addEventListener(event, notify);
    return () => target.removeEventListener(event, notify);
  };
}

const darkScheme = matchMedia('(prefers-color-scheme: dark)');
const onSchemeChange = listenTo(darkScheme, 'change');
const onResize = listenTo(window, 'resize');

export function usePalette(): Palette {
  return useSyncExternalStore(onSchemeChange, () => (darkScheme.matches ? DARK : LIGHT));
}

/** It changes with the browser's zoom. */
export function usePixelRatio(): number {
  return useSyncExternalStore(onResize, () => devicePixelRatio);
}
