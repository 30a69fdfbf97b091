import { describe, expect, test } from 'vitest';
import { DARK, LIGHT } from './palette';

// Full-severity matrices on linear RGB, from Machado, Oliveira and Fernandes (2009).
const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

const linear = (hex) =>
  [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
const times = (matrix, [r, g, b]) =>
  [0, 3, 6].map((at) => Math.max(0, Math.min(1, matrix[at] * r + matrix[at + 1] * g + matrix[at + 2] * b)));

function lab(hex, vision) {
  const [x, y, z] = times(TO_XYZ, times(vision, linear(hex))).map((t) =>
    t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

describe.each([
  ['light', LIGHT],
  ['dark', DARK],
])('the %s palette', (_, palette) => {
  const colours = Object.values(palette.types);

  test.each(Object.entries(VISIONS))('keeps any two seat types 20 ΔE apart under %s vision', (_, vision) => {
    for (const [index, a] of colours.entries()) {
      for (const b of colours.slice(index + 1)) {
        expect(
          Math.hypot(...lab(a, vision).map((value, axis) => value - lab(b, vision)[axis])),
          `${a} and ${b}`,
        ).toBeGreaterThan(20);
      }
    }
  });

  test('gives a label on a solid seat a contrast of 4.5', () => {
    for (const colour of colours) {
      const [a, b] = [colour, palette.onSolid].map((hex) => times(TO_XYZ, linear(hex))[1] + 0.05);
      expect(Math.max(a / b, b / a), colour).toBeGreaterThan(4.5);
    }
  });
});
