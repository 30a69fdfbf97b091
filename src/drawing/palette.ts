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
  flagEdge: string;
  /** Another examination's seats: taken, and not. */
  foreign: string;
  foreignEdge: string;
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
    types: { C: '#1c4ebf', T: '#1a836e', R: '#b85a00', L: '#6e1d52', S: '#29511a', I: '#1d115f' },
    onSolid: '#ffffff',
    floor: '#ffffff',
    bench: '#e4e9f0',
    ink: '#17202b',
    muted: '#606b7a',
    aisle: '#9aa4b2',
    together: '#f6cd6b',
    flag: '#d21f1f',
    flagEdge: '#ffffff',
    foreignEdge: '#8792a1',
    foreign: '#b4bcc8',
    foreignFree: '#d3d9e1',
  },
  0.42,
);

export const DARK = withPale(
  {
    types: { C: '#5d9dfb', T: '#6fdfbe', R: '#e88832', L: '#c964ac', S: '#e1da87', I: '#d8e2ff' },
    onSolid: '#0d1218',
    floor: '#1a2029',
    bench: '#272f3b',
    ink: '#e9edf2',
    muted: '#9ba6b5',
    aisle: '#667285',
    together: '#7d6118',
    flag: '#ff5c5c',
    flagEdge: '#1a2029',
    foreignEdge: '#7b8799',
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
    together: '#b0b0b0',
    flag: '#ffffff',
    flagEdge: BLACK,
    foreignEdge: BLACK,
    foreign: '#c8c8c8',
    foreignFree: '#dadada',
  },
  0.5,
);
