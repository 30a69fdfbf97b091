import { SEAT_CODES } from '../../engine/seatTypes';
import { download } from '../../ui/download';
import type { TableFormat } from '../../worker/files.worker';
import { fileWorker } from '../../worker/workers';
import { byName } from '../../workspace/search';
import { fullName } from '../../workspace/interchange';
import { type RoomLayout, takenSeats } from '../../workspace/layout';
import { byId, candidatesIn } from '../../workspace/lookup';
import { placementsOf } from '../../workspace/placements';
import { labelOf, rowLabelsOf, walkingRows } from '../../workspace/roomViews';
import type { Job } from './job';
import { posterSheet } from './mapSheets';
import { seatMapPlan } from './seatMap';

const PIXELS_PER_POINT = 3;
/** Within what every browser's canvas allows. */
const LARGEST_PICTURE = { side: 16_000, area: 16_000_000 };

export async function downloadMap(job: Job, room: RoomLayout, format: 'svg' | 'png'): Promise<void> {
  const sheet = posterSheet(seatMapPlan(job, room), job.options);
  if (format === 'svg') return download(room.room.name, format, sheet.toSvg());

  const { width, height } = sheet.size;
  const scale = Math.min(
    PIXELS_PER_POINT,
    LARGEST_PICTURE.side / Math.max(width, height),
    Math.sqrt(LARGEST_PICTURE.area / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([sheet.toSvg()], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(room.room.name, format, await canvas.convertToBlob());
}

async function downloadTable(job: Job, name: string, rows: string[][], format: TableFormat): Promise<void> {
  const bytes = await fileWorker((files) => files.writeTables([{ name, rows }], format));
  download(`${byId(job.layout.scene.exams, job.examId).name} ${name}`, format, bytes);
}

export function downloadSeats(job: Job): Promise<void> {
  const rows = job.layout.rooms.flatMap(({ room, venue, shares }) => {
    const inUse = new Set(venue.inUse);
    return shares.flatMap((share) =>
      walkingRows(takenSeats(room, share))
        .flat()
        .map((seat) => [
          share.exam.name,
          room.name,
          rowLabelsOf(room)[seat.row],
          labelOf(room, seat),
          SEAT_CODES[seat.type],
          inUse.has(seat.id) ? 'yes' : 'no',
        ]),
    );
  });
  return downloadTable(
    job,
    'seats',
    [['examination', 'room', 'row', 'seat', 'type', 'committed'], ...rows],
    'csv',
  );
}

/** Everyone in the sitting; those with no seat have an empty one. */
export function downloadMailMerge(job: Job, format: TableFormat): Promise<void> {
  const { scene } = job.layout;
  const placements = new Map(placementsOf(scene, job.examId).map((each) => [each.candidate, each]));
  const rows = candidatesIn(byId(scene.exams, job.examId), scene.sitting.id)
    .sort(byName)
    .map((candidate) => {
      const placement = placements.get(candidate);
      return [
        candidate.id,
        fullName(candidate),
        candidate.email,
        placement?.room.name ?? '',
        placement?.label ?? '',
        placement?.version ?? '',
      ];
    });
  return downloadTable(
    job,
    'mail merge',
    [['id', 'name', 'email', 'room', 'seat', 'version'], ...rows],
    format,
  );
}
