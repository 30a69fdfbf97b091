import type { SeatType } from '../engine/types';

export interface Palette {
  types: Record<SeatType, string>;
  /** Text and marks on a solid seat. */
  onSolid: string;
  /** The outline of an unused seat, by type. */
  pale: Record<SeatType, string>;
  floor: string;
  bench: string;
  ink: string;
  muted: string;
  aisle: string;
  /** Behind candidates who sit side by side. */
  together: string;
  flag: string;
  /** Another examination's seats: taken, and not. */
  foreign: string;
  foreignFree: string;
}

function mix(colour: string, base: string, share: number): string {
  const channel = (hex: string, index: number): number =>
    parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16);
  const mixed = [0, 1, 2].map((index) =>
    Math.round(channel(colour, index) * share + channel(base, index) * (1 - share)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function withPale(palette: Omit<Palette, 'pale'>, share: number): Palette {
  const pale = Object.entries(palette.types).map(([type, colour]) => [
    type,
    mix(colour, palette.floor, share),
  ]);
  return { ...palette, pale: Object.fromEntries(pale) };
}

export const LIGHT = withPale(
  {
    types: { C: '#1f66c4', T: '#0b7d76', R: '#b85a00', L: '#7a1f5c', S: '#2c4a12', I: '#27265e' },
    onSolid: '#ffffff',
    floor: '#ffffff',
    bench: '#edf0f4',
    ink: '#17202b',
    muted: '#606b7a',
    aisle: '#9aa4b2',
    together: '#f6cd6b',
    flag: '#d21f1f',
    foreign: '#c3c9d2',
    foreignFree: '#dfe3e9',
  },
  0.42,
);

export const DARK = withPale(
  {
    types: { C: '#5fa2ff', T: '#62d6c4', R: '#f59a3c', L: '#d070a8', S: '#dfe87a', I: '#e2e0ff' },
    onSolid: '#0d1218',
    floor: '#1a2029',
    bench: '#272f3b',
    ink: '#e9edf2',
    muted: '#9ba6b5',
    aisle: '#667285',
    together: '#7d6118',
    flag: '#ff5c5c',
    foreign: '#535e6e',
    foreignFree: '#353e4c',
  },
  0.45,
);

const BLACK = '#000000';

export const PAPER = withPale(
  {
    types: { C: BLACK, T: BLACK, R: BLACK, L: BLACK, S: BLACK, I: BLACK },
    onSolid: '#ffffff',
    floor: '#ffffff',
    bench: '#ececec',
    ink: BLACK,
    muted: '#404040',
    aisle: '#555555',
    together: '#9c9c9c',
    flag: BLACK,
    foreign: '#c8c8c8',
    foreignFree: '#d2d2d2',
  },
  0.5,
);
