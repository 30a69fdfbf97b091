import { version } from '../../package.json';
import { LIMITS } from '../engine/limits';
import { parseBox } from '../formats/table/box';
import { MINUTES_IN_A_DAY } from '../planner/time';
import { assignCommand } from './assignCommand';
import { designateCommand } from './designateCommand';
import { HELP } from './help';
import {
  clockOf,
  dateOrderOf,
  frontOf,
  misuse,
  nameOrderOf,
  numberOf,
  OPTIONS_OF_COMMAND,
  paperSizeOf,
  parse,
  pointingsOf,
  typeOf,
} from './options';
import type { Outcome } from './output';
import { planCommand } from './planCommand';
import { readSource } from './readSource';
import { roomsCommand } from './roomsCommand';
import { rosterCommand } from './rosterCommand';
import { serve } from './serve';
import { timetableCommand } from './timetableCommand';

export async function run(args: string[]): Promise<Outcome> {
  const { values, positionals } = parse(args);
  if (values.help) return { output: HELP, status: 0 };
  if (values.version) return { output: version, status: 0 };

  const [command, ...files] = positionals;
  const allowed = OPTIONS_OF_COMMAND.get(command) ?? misuse(`unknown command "${command}"`);
  const stray = Object.keys(values).find((option) => !allowed.includes(option));
  if (stray) misuse(`--${stray} does not go with ${command ?? 'serving the app'}`);
  if (command === undefined) {
    return {
      output: `Elbowroom is at ${await serve(numberOf('port', values.port, 0, 65535))}\nPress Ctrl+C to stop.`,
      status: 0,
    };
  }

  if ([...files, values.rooms, values.counts].filter((path) => path === '-').length > 1)
    misuse('only one file can be standard input');
  if (command === 'assign' && files.length !== 2) misuse('assign takes a REQUEST and a LIST');
  if (command !== 'assign' && files.length !== 1)
    misuse(`${command} takes one FILE, or - for standard input`);
  const options = { json: values.json ?? false, encoding: values.encoding };
  const source = await readSource(files[0]);
  if (command === 'designate') return designateCommand(source, options);
  if (command === 'print') {
    const choices = {
      out: values.out ?? misuse('print needs --out PDF'),
      paper: paperSizeOf(values.paper),
      day: values.day,
    };
    // The fonts are large, and no other command needs them.
    const { printCommand } = await import('./printCommand');
    return printCommand(source, {
      ...choices,
      fonts: await Promise.all((values.font ?? []).map(readSource)),
    });
  }
  const { sheet, range = [], seat = [] } = values;
  const nameOrder = nameOrderOf(values.names);
  if (command === 'assign')
    return assignCommand(source, await readSource(files[1]), {
      ...options,
      sheet,
      nameOrder,
      seed: numberOf('seed', values.seed, 0, 2 ** 32 - 1) ?? 0,
    });
  if (command === 'timetable' || command === 'plan') {
    const timetable = {
      encoding: values.encoding,
      sheet,
      dates: dateOrderOf(values.dates),
      morning: clockOf('morning', values.morning),
      afternoon: clockOf('afternoon', values.afternoon),
    };
    if (command === 'timetable')
      return { output: await timetableCommand(source, { ...options, ...timetable }), status: 0 };
    return planCommand(source, {
      json: options.json,
      timetable,
      rules: {
        share: values.share ?? false,
        turnaround: numberOf('turnaround', values.turnaround, 0, MINUTES_IN_A_DAY) ?? 0,
        mostPerRoom: numberOf('most-per-room', values['most-per-room'], 1, LIMITS.seatsInRoom) ?? null,
      },
      seating: { allowTablet: values.tablet ?? false, allowSingle: values.single ?? false },
      minutes: numberOf('minutes', values.minutes, 1, MINUTES_IN_A_DAY),
      rooms: await readSource(values.rooms ?? misuse('plan needs --rooms FILE')),
      counts: values.counts === undefined ? undefined : await readSource(values.counts),
      out: values.out,
    });
  }
  const boxes = range.map(
    (text) => parseBox(text) ?? misuse(`--range takes two corners, such as B3:K20, not "${text}"`),
  );
  if (command === 'roster') {
    if (boxes.length > 1) misuse('roster takes one --range');
    return {
      output: await rosterCommand(source, {
        ...options,
        sheet,
        isAllSheets: values['all-sheets'],
        skipsSetAside: values['skip-struck'],
        nameOrder,
        box: boxes[0],
      }),
      status: 0,
    };
  }
  const choices = {
    sheet,
    pointings: pointingsOf(boxes, seat),
    front: frontOf(values.front),
    isMirrored: values.swap,
    defaultType: typeOf(values.type),
  };
  return { output: await roomsCommand(source, { ...options, ...choices }), status: 0 };
}
