import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  useRef,
  useState,
} from 'react';
import {
  type Address,
  addressText,
  type Box,
  boxAround,
  boxesMeet,
  boxText,
  columnLetters,
  isInBox,
} from '../../formats/table/box';
import type { SheetView, ViewCell } from '../../formats/table/sheetView';
import { useSize } from '../../ui/observers';

const LINE_PX = 22;
/** At the least. A narrow drawing is stretched, so that its ids and names can be read. */
const COLUMN_PX = { drawing: 30, list: 140 };
const WIDEST_PX = 84;
const SCROLLBAR_PX = 18;
/** A list has menus below its columns' letters. */
const HEAD_PX = { drawing: 20, list: 52 };
const NUMBERS_PX = 38;
/** Further columns get their menus only while they are in view. */
const MENUS_KEPT = 60;
/** A sheet is shown a little larger than it is, so that a box can be drawn round its edge. */
const SPARE = 2;

const STEPS: Record<string, [lines: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

interface SheetPaneProps {
  view: SheetView;
  look: keyof typeof COLUMN_PX;
  /** The rooms on this sheet. */
  boxes?: Box[];
  /** What a click or Enter does, in words. */
  instructions: string;
  menuOf?(column: number): ReactNode;
  onCell(address: Address): void;
  onBox?(box: Box): void;
}

/** A sheet as it looks, with the cells that were read lit. Only the part in view is in the page. */
export function SheetPane({
  view,
  look,
  boxes = [],
  instructions,
  menuOf,
  onCell,
  onBox,
}: SheetPaneProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [cursor, setCursor] = useState<{ at: Address; anchor: Address }>();
  const isDragging = useRef(false);
  const [lines, columns] = [view.lines + SPARE, view.columns + SPARE];
  const fittingPx = Math.min(WIDEST_PX, Math.floor((size.width - NUMBERS_PX - SCROLLBAR_PX) / columns));
  const [columnPx, headPx] = [Math.max(COLUMN_PX[look], fittingPx), HEAD_PX[look]];
  const clamp = (line: number, column: number): Address => ({
    line: Math.max(1, Math.min(lines, line)),
    column: Math.max(0, Math.min(columns - 1, column)),
  });
  const addressAt = (x: number, y: number): Address =>
    clamp(1 + Math.floor((y - headPx) / LINE_PX), Math.floor((x - NUMBERS_PX) / columnPx));
  const rectOfBox = ({
    top,
    bottom,
    left,
    right,
  }: Box): Record<'top' | 'left' | 'width' | 'height', number> => ({
    top: headPx + (top - 1) * LINE_PX,
    left: NUMBERS_PX + left * columnPx,
    width: (right - left + 1) * columnPx,
    height: (bottom - top + 1) * LINE_PX,
  });
  const boxOfCell = ({ line, column, width, height }: ViewCell): Box => ({
    top: line,
    left: column,
    bottom: line + height - 1,
    right: column + width - 1,
  });
  const inView = boxAround([
    addressAt(scroll.left, scroll.top),
    addressAt(scroll.left + size.width, scroll.top + size.height),
  ]);
  const upTo = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index);

  function moveTo(at: Address, anchor = at): void {
    setCursor({ at, anchor: onBox ? anchor : at });
    const pane = ref.current;
    if (!pane) return;
    const { top, left, width, height } = rectOfBox(boxAround([at]));
    pane.scrollTop = Math.min(top - headPx, Math.max(pane.scrollTop, top + height - pane.clientHeight));
    pane.scrollLeft = Math.min(left - NUMBERS_PX, Math.max(pane.scrollLeft, left + width - pane.clientWidth));
  }

  function act({ at, anchor }: NonNullable<typeof cursor>): void {
    if (at.line === anchor.line && at.column === anchor.column) onCell(at);
    else onBox?.(boxAround([at, anchor]));
    setCursor({ at, anchor: at });
  }

  function pointedAt(event: PointerEvent<HTMLElement>): Address {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return addressAt(event.clientX - left, event.clientY - top);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const current = cursor ?? { at: clamp(1, 0), anchor: clamp(1, 0) };
    const step = STEPS[event.key];
    if (step)
      moveTo(
        clamp(current.at.line + step[0], current.at.column + step[1]),
        event.shiftKey ? current.anchor : undefined,
      );
    else if (event.key === 'Enter' || event.key === ' ') act(current);
    else return;
    event.preventDefault();
  }

  const shown = view.cells.filter((cell) => boxesMeet(inView, boxOfCell(cell)));
  const hasText = new Set(shown.filter(({ text }) => text).map(addressText));
  const current = cursor && view.cells.find((cell) => isInBox(boxOfCell(cell), cursor.at));
  const selected = cursor && boxAround([cursor.at, cursor.anchor]);
  const spoken =
    selected &&
    (selected.top < selected.bottom || selected.left < selected.right
      ? boxText(selected)
      : [
          addressText(cursor.at),
          current?.text || 'empty',
          current?.isBoxed && 'with a border',
          current?.fill && 'coloured',
          current?.isStruck && 'struck through',
          current?.isLit ? 'read' : 'not read',
        ]
          .filter(Boolean)
          .join(', '));
  return (
    <>
      <div
        ref={ref}
        className={`sheet-pane ${look}`}
        role="application"
        aria-roledescription="sheet"
        aria-label={`Cells of ${view.sheet ?? 'the file'}`}
        aria-description={`Arrow keys move. ${instructions}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={({ target, currentTarget }) =>
          target === currentTarget && setCursor((known) => known ?? { at: clamp(1, 0), anchor: clamp(1, 0) })
        }
        onScroll={({ currentTarget }) =>
          setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
        }
      >
        {menuOf && (
          <div className="column-menus">
            {upTo(0, columns - 1)
              .filter((column) => column < MENUS_KEPT || (column >= inView.left && column <= inView.right))
              .map((column) => (
                <span key={column} style={{ left: NUMBERS_PX + column * columnPx, width: columnPx }}>
                  {menuOf(column)}
                </span>
              ))}
          </div>
        )}
        <div
          aria-hidden
          className="cells"
          style={{
            width: NUMBERS_PX + columns * columnPx,
            height: headPx + lines * LINE_PX,
            backgroundSize: `${columnPx}px ${LINE_PX}px`,
            backgroundPosition: `${NUMBERS_PX}px ${headPx}px`,
          }}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            isDragging.current = true;
            moveTo(pointedAt(event), event.shiftKey ? cursor?.anchor : undefined);
          }}
          onPointerMove={(event) => isDragging.current && moveTo(pointedAt(event), cursor?.anchor)}
          onPointerUp={(event) => {
            if (isDragging.current && cursor)
              act({ at: pointedAt(event), anchor: onBox ? cursor.anchor : pointedAt(event) });
            isDragging.current = false;
          }}
          onPointerCancel={() => (isDragging.current = false)}
        >
          {shown.map((cell) => (
            <span
              key={addressText(cell)}
              className={[
                'cell',
                cell.isBoxed && 'boxed',
                cell.isStruck && 'struck',
                cell.isLit && 'lit',
                cell.line === view.headerLine && 'heading',
                cell.text.length > 4 && 'long',
                !hasText.has(addressText({ ...cell, column: cell.column + cell.width })) && 'runs-on',
              ]
                .filter(Boolean)
                .join(' ')}
              style={{
                ...rectOfBox(boxOfCell(cell)),
                backgroundColor: cell.fill && `color-mix(in srgb, ${cell.fill} 55%, white)`,
              }}
            >
              {cell.text}
            </span>
          ))}
          {boxes.map((box) => (
            <span key={boxText(box)} className="room-box" style={rectOfBox(box)} />
          ))}
          {selected && <span className="selection" style={rectOfBox(selected)} />}
          {upTo(inView.left, inView.right).map((column) => (
            <b
              key={`c${column}`}
              style={{
                ...rectOfBox(boxAround([{ line: 1, column }])),
                top: scroll.top,
                height: headPx,
              }}
            >
              {columnLetters(column)}
            </b>
          ))}
          {upTo(inView.top, inView.bottom).map((line) => (
            <b
              key={line}
              style={{
                ...rectOfBox(boxAround([{ line, column: 0 }])),
                left: scroll.left,
                width: NUMBERS_PX,
              }}
            >
              {line}
            </b>
          ))}
          <b className="corner" style={{ ...scroll, width: NUMBERS_PX, height: headPx }} />
        </div>
      </div>
      <div className="visually-hidden" aria-live="polite">
        {spoken}
      </div>
      {view.isCut && <p className="hint">Only the top of the sheet is shown. All of it is read.</p>}
    </>
  );
}
