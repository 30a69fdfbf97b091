import { Undo2 } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { ROOM_FIELDS, type RoomChoices, type RoomReading } from '../../formats/rooms/choices';
import { withBox, withExample, type Example, type Pointing } from '../../formats/rooms/pointing';
import { boxText, parseBox, type Address, type Box } from '../../formats/table/box';
import type { SheetView } from '../../formats/table/sheetView';
import { Button } from '../../ui/Button';
import { Segmented, Select, TextField } from '../../ui/fields';
import { SEAT_NAMES } from '../../workspace/model/wording';
import { HeadingLineSelect, ListPane } from './ListPane';
import { SheetPane } from './SheetPane';

const MEANINGS: Record<Example['is'], string> = {
  seat: 'Seats',
  floor: 'Floor',
  outOfService: 'Seats out of service',
  stepFree: 'Step-free seats',
  ...SEAT_NAMES,
};
const INSTRUCTIONS =
  'Click a seat, or drag a box round a room. With keys: arrows, Shift for a box, then Enter.';
const FORMS = { drawing: 'A drawing', list: 'A list' };

interface RoomSheetPointerProps {
  reading: RoomReading;
  view: SheetView;
  choices: RoomChoices;
  choose(choices: RoomChoices): void;
}

/** The sheet, with the means to say where its rooms are. */
export function RoomSheetPointer({ reading, view, choices, choose }: RoomSheetPointerProps): ReactElement {
  const [meaning, setMeaning] = useState<Example['is']>('seat');
  const [chosenForm, setForm] = useState<keyof typeof FORMS>();
  const [past, setPast] = useState<Pointing[][]>([]);
  const [typed, setTyped] = useState('');
  const [isMistyped, setMistyped] = useState(false);
  const { sheet } = view;
  const { origins, sheets } = reading;
  const pointings = choices.pointings ?? [];
  const here = origins.filter((origin) => origin.sheet === sheet);
  const form =
    chosenForm ??
    ((here.length > 0 ? here.every(({ box }) => !box) : view.headerLine !== undefined) ? 'list' : 'drawing');
  const boxes = [...pointings.filter((each) => each.sheet === sheet), ...here].flatMap(
    ({ box }) => box ?? [],
  );
  const elsewhere = pointings.filter((each) => each.sheet !== sheet);
  const show = (next: Pointing[]): void =>
    choose({ shown: sheet, pointings: next, headerLine: undefined, columns: undefined });
  function point(next: Pointing[]): void {
    if (next !== pointings) setPast([...past, pointings]);
    show(next);
  }
  function undo(): void {
    show(past[past.length - 1]);
    setPast(past.slice(0, -1));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    if (!isUndo || past.length === 0 || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    undo();
  }

  const markOut = (box: Box): void => point(withBox(pointings, origins, sheet, box));

  function chooseForm(next: keyof typeof FORMS): void {
    setForm(next);
    const first = view.cells.filter(({ line }) => line === view.cells[0].line);
    const couldHead = first.length > 0 && !first.some(({ text }) => /^\d+$/.test(text));
    if (next === 'drawing') point(pointings);
    else
      choose({
        shown: sheet,
        pointings: elsewhere,
        headerLine: view.headerLine ?? (couldHead ? first[0].line : null),
      });
  }

  function chooseForList(chosen: RoomChoices): void {
    // It stays a list, even if this choice leaves it with no rooms.
    setForm('list');
    choose({ shown: sheet, ...chosen });
  }

  function onCell(address: Address): void {
    point(
      withExample(
        pointings,
        origins,
        sheet,
        { ...address, is: meaning },
        { top: 1, left: 0, bottom: view.lines, right: view.columns - 1 },
      ),
    );
  }

  return (
    <div className="sheet-pointer" onKeyDown={onKeyDown}>
      <div className="row">
        {sheets.length > 1 && (
          <div className="inline-field">
            <Select
              label="Sheet"
              value={sheet ?? ''}
              options={sheets.map((name): [string, string] => [name, name])}
              onChange={(shown) => {
                setForm(undefined);
                choose({ shown, headerLine: undefined, columns: undefined });
              }}
            />
          </div>
        )}
        <Segmented label="This sheet is" value={form} options={FORMS} onChange={chooseForm} />
        {form === 'list' && (
          <HeadingLineSelect
            view={view}
            onChange={(headerLine) => chooseForList({ headerLine, columns: undefined })}
          />
        )}
        {past.length > 0 && (
          <Button look="quiet" className="push" icon={Undo2} onClick={undo}>
            Take that back
          </Button>
        )}
        {pointings.length > elsewhere.length && (
          <Button look="quiet" onClick={() => point(elsewhere)}>
            Start again
          </Button>
        )}
      </div>
      {form === 'list' ? (
        <ListPane
          key={sheet}
          view={view}
          fields={ROOM_FIELDS}
          headers={reading.headers}
          series={reading.series}
          columns={choices.columns ?? reading.choices.columns ?? {}}
          onChange={(columns) => chooseForList({ columns })}
        />
      ) : (
        <>
          <SheetPane
            key={sheet}
            view={view}
            look="drawing"
            boxes={[...new Map(boxes.map((box) => [boxText(box), box])).values()]}
            instructions={INSTRUCTIONS}
            onCell={onCell}
            onBox={markOut}
          />
          <p className="hint">
            <span className="lit-key" /> is a seat. {here.length > 0 && 'Not right?'} {INSTRUCTIONS}
          </p>
          <div className="row">
            <div className="inline-field">
              <Select
                label="Cells like the one I click are"
                value={meaning}
                options={MEANINGS}
                onChange={setMeaning}
              />
            </div>
            <div className="inline-field push box-field">
              <TextField
                label="Or type a box"
                placeholder="B3:K20"
                aria-invalid={isMistyped || undefined}
                hint={isMistyped && 'Give two corners, such as B3:K20.'}
                value={typed}
                onChange={setTyped}
                onKeyDown={(event) => {
                  if (event.key !== 'Enter') return;
                  event.preventDefault();
                  const box = parseBox(typed);
                  setMistyped(!box);
                  if (box) markOut(box);
                }}
              />
            </div>
          </div>
        </>
      )}
    </div>
  );
}
