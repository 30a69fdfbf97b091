import { Download } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { End, RoomChoices, Side } from '../../formats/rooms/choices';
import type { Source } from '../../formats/source';
import { showError } from '../../state/notices';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Select } from '../../ui/fields';
import { Problem } from '../../ui/Problem';
import { exportRooms } from '../../widgets/exportRooms';
import { fileWorker } from '../../worker/workers';
import type { Room } from '../../workspace/model/schema';
import { SEAT_NAMES } from '../../workspace/model/wording';
import { roomFromSheet } from '../../workspace/rooms/newRoom';
import { FoundRooms, type RoomOption } from './FoundRooms';
import { EncodingSelect, Remarks } from './readingParts';
import { RoomSheetPointer } from './RoomSheetPointer';
import { warningsToShow } from './roomWarnings';
import { useReading } from './useReading';

type Fronts = [End | Side, string][];

const LIST_FRONTS: Fronts = [
  ['first', "The file's first row"],
  ['last', "The file's last row"],
];

const DRAWING_FRONTS: Fronts = [
  ['first', "At the sheet's top"],
  ['last', "At the sheet's bottom"],
  ['left', "At the sheet's left"],
  ['right', "At the sheet's right"],
];

const SIDES = { kept: 'As in the file', swapped: 'Swapped' };

function TemplateButton(): ReactElement {
  return (
    <Button icon={Download} onClick={() => void exportRooms('template', 'xlsx').catch(showError)}>
      Download a template
    </Button>
  );
}

/** One file's rooms, with the choices that it leaves open. `onRooms` gets those to add, or nothing while it is being read. */
export function RoomFile({
  index,
  source,
  onRooms,
}: {
  index: number;
  source: Source;
  onRooms(index: number, rooms?: Room[]): void;
}): ReactElement {
  const { reading, error, isCurrent, choices, choose } = useReading('rooms', source, (chosen: RoomChoices) =>
    fileWorker((files) => files.readRooms(source, chosen)),
  );
  const rooms = useMemo(() => reading?.rooms.map(roomFromSheet) ?? [], [reading]);
  const { pointings } = choices;
  const [edits, setEdits] = useState<Record<string, Partial<RoomOption> | undefined>>({});
  const options = useMemo(
    () =>
      rooms.flatMap((room, place): RoomOption[] => {
        const origin = reading?.origins[place];
        if (!origin || error) return [];
        const { key } = origin;
        // Someone who points at one sheet has not asked for the rooms on the others.
        const isLeftOut = !!pointings?.length && !pointings.some(({ sheet }) => sheet === origin.sheet);
        return [{ key, room, origin, name: room.name, isLeftOut, ...edits[key] }];
      }),
    [rooms, reading, edits, error, pointings],
  );
  useEffect(() => {
    const wanted = options
      .filter(({ isLeftOut }) => !isLeftOut)
      .map(({ room, name }) => ({ ...room, name: name.trim() || room.name }));
    onRooms(index, error || isCurrent ? wanted : undefined);
  }, [options, error, isCurrent, index, onRooms]);
  const isShown = ({ origin }: RoomOption): number => Number(origin.sheet === reading?.view?.sheet);
  const open = { ...reading?.choices, ...choices };
  const isDrawn = reading?.origins.some(({ box }) => box);

  return (
    <section className="import-file" aria-label={source.name}>
      <h3>
        {source.name} <span className="hint">{reading?.shape ?? (error ? '' : 'Reading…')}</span>
      </h3>
      <Problem error={error} />
      {error && !reading && (
        <div className="row">
          <TemplateButton />
        </div>
      )}
      {reading && (
        <>
          <div className={reading.view ? 'import-panes' : undefined}>
            {reading.view && (
              <RoomSheetPointer reading={reading} view={reading.view} choices={choices} choose={choose} />
            )}
            {options.length > 0 ? (
              <FoundRooms
                options={options.toSorted((a, b) => isShown(b) - isShown(a))}
                onChange={(keys, fields) =>
                  setEdits({
                    ...edits,
                    ...Object.fromEntries(keys.map((key) => [key, { ...edits[key], ...fields }])),
                  })
                }
                onTurn={(key, facing) => choose({ facings: { ...choices.facings, [key]: facing } })}
              />
            ) : (
              <EmptyState
                title="No room yet"
                text="Point it out in the sheet, and its map appears here. Or start from a file that is sure to work."
              >
                <TemplateButton />
              </EmptyState>
            )}
          </div>

          <div className="import-notes">
            <div className="choices">
              {options.some(({ origin, isLeftOut }) => origin.isOnlyCapacity && !isLeftOut) && (
                <p className="banner whole-row">
                  A capacity is taken as the places in an examination, with the space between them allowed
                  for. Do not give the number of chairs.
                </p>
              )}
              {open.front && (
                <Select
                  label="The front is"
                  value={open.front}
                  options={isDrawn ? DRAWING_FRONTS : LIST_FRONTS}
                  onChange={(front) => choose({ front, facings: undefined })}
                />
              )}
              {isDrawn && (
                <Select
                  label="Left and right"
                  value={choices.isMirrored ? 'swapped' : 'kept'}
                  options={SIDES}
                  hint={open.front === 'last' && 'Choose Swapped if the sheet shows the room from above.'}
                  onChange={(sides) => choose({ isMirrored: sides === 'swapped', facings: undefined })}
                />
              )}
              {open.defaultType && (
                <Select
                  label="Seats with no type are"
                  value={open.defaultType}
                  options={SEAT_NAMES}
                  onChange={(defaultType) => choose({ defaultType })}
                />
              )}
              <EncodingSelect
                decoding={reading.decoding}
                chosen={choices.encoding}
                onChange={(encoding) => choose({ encoding })}
              />
            </div>
            <div className="remarks">
              {!error && (
                <Remarks skipped={reading.skipped} warnings={warningsToShow(reading.warnings, options)} />
              )}
            </div>
          </div>
        </>
      )}
    </section>
  );
}
