// Headings that count, or name sides: "Seat 1, Seat 2", "Row A, Row B", "Left, Middle, Right".

import { groupBy } from '../../engine/groupBy';
import { keyword } from '../table/cells';
import { anyOf } from '../table/headings';

const SIDE = anyOf(
  `left middle centre center central right links mitte rechts gauche milieu droite izquierda izquierdo centro derecha derecho sinistra sinistro
  centrale destra destro esquerda direita sol orta sağ kiri tengah kanan 左 中 中央 右`,
);
/** What each column stands for. Where a line has several series, the first here is taken. */
const STEMS = {
  seat: anyOf('seat seat-no seat-number desk place position platz sitz asiento posto место 座位 座席 좌석'),
  person: anyOf('student candidate roll roll-no roll-number person name'),
  block: anyOf('block section sector settore bloque side wing'),
  column: anyOf('col column columna coluna colonna colonne spalte kolom sütun bench fileira 列 열 组 組'),
  row: anyOf('row reihe rang fila ряд'),
};
const ANY_STEM = `(?:${Object.values(STEMS).join('|')})?`;
const OF_SIDE = new RegExp(`^(${ANY_STEM})${SIDE}(${ANY_STEM})$`);
const COUNTED =
  /^第?(?:\d{1,2}|[一二三四五六七八九十])[.ªº°]? ?(\D+)$|^(\D+?)(?:[ ._#-]*\d{1,2}|[ ._-](?:[a-z]|[ivx]{2,4}))$/i;
const KINDS = Object.entries(STEMS).map(
  ([kind, words]) => [kind as Series['kind'], new RegExp(`^${words}$`)] as const,
);
const LONGEST_HEADING = 30;

export interface Series {
  kind: keyof typeof STEMS | 'side';
  /** Places among the headings, in the order of their numbers. */
  columns: number[];
}

function seriesOf(heading: string): { kind: Series['kind']; stem: string } | undefined {
  const bare = heading.length > LONGEST_HEADING ? '' : heading.replace(/ ?\(.*/, '');
  const [, before, after] = OF_SIDE.exec(keyword(bare)) ?? [];
  if (before !== undefined) return { kind: 'side', stem: `side ${before}${after}` };
  const [, last, first = last ?? ''] = COUNTED.exec(bare) ?? [];
  const kind = KINDS.find(([, words]) => words.test(keyword(first)))?.[0];
  return kind && { kind, stem: keyword(first) };
}

/** 0 for a side or a letter, which keep their order. */
const numberOf = (heading: string): number => Number(/\d+/.exec(heading.replace(/\(.*/, '')));

export function seriesIn(headings: readonly string[]): Series | undefined {
  const found = headings.flatMap((heading, column) => {
    const series = seriesOf(heading);
    return series ? [{ ...series, column, heading }] : [];
  });
  const rank = (kind: Series['kind']): number => KINDS.findIndex(([each]) => each === kind);
  return [...groupBy(found, ({ stem }) => stem).values()]
    .filter((own) => new Set(own.map(({ heading }) => heading)).size > 1)
    .map((own) => ({
      kind: own[0].kind,
      columns: own.toSorted((a, b) => numberOf(a.heading) - numberOf(b.heading)).map(({ column }) => column),
    }))
    .sort((a, b) => rank(a.kind) - rank(b.kind))[0];
}
