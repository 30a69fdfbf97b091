import { ArrowLeftRight, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { isSide, type Facing } from '../../formats/rooms/choices';
import type { KeyedOrigin } from '../../formats/rooms/pointing';
import { Button } from '../../ui/Button';
import { Thumbnail } from '../../ui/map/Thumbnail';
import type { Room } from '../../workspace/model/schema';
import { plural } from '../../workspace/model/wording';
import { hasMap, labelsOf, seatCountOf, seatsOf } from '../../workspace/rooms/roomViews';

export interface RoomOption {
  key: string;
  room: Room;
  origin: KeyedOrigin;
  /** As typed. */
  name: string;
  isLeftOut: boolean;
}

interface FoundRoomsProps {
  options: RoomOption[];
  onChange(keys: string[], fields: Partial<Pick<RoomOption, 'name' | 'isLeftOut'>>): void;
  onTurn(key: string, facing: Facing): void;
}

export function FoundRooms({ options, onChange, onTurn }: FoundRoomsProps): ReactElement {
  const hasAll = options.every(({ isLeftOut }) => !isLeftOut);
  return (
    <div className="found-rooms">
      {options.length > 2 && (
        <div className="row">
          <strong>{plural(options.length, 'room')}</strong>
          <Button
            look="quiet"
            className="push small"
            onClick={() =>
              onChange(
                options.map(({ key }) => key),
                { isLeftOut: hasAll },
              )
            }
          >
            {hasAll ? 'Untick all' : 'Tick all'}
          </Button>
        </div>
      )}
      <ul className="import-rooms">
        {options.map(({ key, room, origin, name, isLeftOut }) => (
          <li key={key}>
            <div className="row">
              <input
                type="checkbox"
                aria-label={`Add ${room.name}`}
                checked={!isLeftOut}
                onChange={({ target }) => onChange([key], { isLeftOut: !target.checked })}
              />
              <input
                type="text"
                className="grow"
                aria-label={`Name for ${room.name}`}
                value={name}
                onChange={({ target }) => onChange([key], { name: target.value })}
              />
              <span className="hint">{plural(seatCountOf(room), 'seat')}</span>
            </div>
            {hasMap(room) && <Thumbnail room={room} />}
            <div className="row">
              {!origin.isOnlyCapacity && <FirstLabels room={room} />}
              {options.length > 1 && origin.facing && (
                <TurnButtons
                  name={room.name}
                  facing={origin.facing}
                  onTurn={(facing) => onTurn(key, facing)}
                />
              )}
            </div>
            <MarkedSeats room={room} />
            {origin.box && (
              <p className="hint">
                {origin.isGuess && <span className="tag warning">a guess</span>} {origin.how}
                {origin.sheet !== undefined && `, on sheet ${origin.sheet}`}.
              </p>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

const OPPOSITES = { first: 'last', last: 'first', left: 'right', right: 'left' } as const;

/** The other end only reverses the rows, so left and right must be swapped too. The other side turns the whole plan. */
function turnedRound({ front = 'first', isMirrored }: Facing): Facing {
  return { front: OPPOSITES[front], isMirrored: isSide(front) ? isMirrored : !isMirrored };
}

/** The rooms of one file may be drawn from different ends. */
function TurnButtons({
  name,
  facing,
  onTurn,
}: {
  name: string;
  facing: Facing;
  onTurn(facing: Facing): void;
}): ReactElement {
  return (
    <div className="row push" role="group" aria-label={`Turn ${name}`}>
      <Button look="quiet" className="small" icon={RotateCw} onClick={() => onTurn(turnedRound(facing))}>
        Turn round
      </Button>
      <Button
        look="quiet"
        className="small"
        icon={ArrowLeftRight}
        onClick={() => onTurn({ ...facing, isMirrored: !facing.isMirrored })}
      >
        Swap left and right
      </Button>
    </div>
  );
}

/** The small map has no room for labels, and wrong ones would send people to the wrong chairs. */
function FirstLabels({ room }: { room: Room }): ReactElement {
  const labels =
    labelsOf(room)
      .map((row) => row.filter(Boolean))
      .find(({ length }) => length > 0) ?? [];
  const shown = labels.length > 4 ? [...labels.slice(0, 2), '…', labels.at(-1)] : labels;
  return (
    <p className="hint">
      {hasMap(room) ? 'Front row' : 'First seats'}: {shown.join(', ')}
    </p>
  );
}

function MarkedSeats({ room }: { room: Room }): ReactElement | undefined {
  const counts = Object.entries({
    'out of service': seatsOf(room).filter(({ outOfService }) => outOfService).length,
    'step-free': seatsOf(room).filter(({ stepFree }) => stepFree).length,
  }).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  return counts.length > 0 ? <p>Of its seats: {counts.join(', ')}.</p> : undefined;
}
