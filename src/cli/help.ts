import { SEAT_CODES } from '../engine/seatTypes';

export const HELP = `Elbowroom chooses the seats for an examination.

Usage:
  elbowroom [--port N]               Serve the app on 127.0.0.1
  elbowroom designate FILE [--json]  Designate the seats for a request
  elbowroom rooms FILE [--json]      Read a room file
  elbowroom roster FILE [--json]     Read a class list
  elbowroom assign REQUEST LIST [--seed N] [--json]
                                     Seat a class list, by its needs
  elbowroom timetable FILE [--json]  Read a timetable
  elbowroom plan TIMETABLE --rooms FILE [--json]
                                     Choose the rooms for a period
  elbowroom print FILE --out PDF     Write the proctors' pages for a request or a workspace

FILE may be - for standard input.

Options:
  --json               Print JSON instead of a table
  --encoding NAME      The file's encoding, such as windows-1250
  --front WHERE        rooms: the front is the first or last row, or at a drawing's left or right
  --swap               rooms: swap left and right
  --type CODE          rooms: the type of seats that the file gives none (${Object.values(SEAT_CODES).join(', ')})
  --sheet NAME         rooms, roster, timetable, plan: read only this sheet of a workbook
  --all-sheets         roster: also read the sheets that have the same headings
  --skip-struck        roster: leave out lines that are struck through or hidden
  --range B3:K20       rooms, roster: read only these cells. For rooms, give one for each
  --seat C4            rooms: cells like this one are the seats; may be given again
  --names ORDER        roster, assign: how full names with no comma are written: given-family,
                       family-given, given-family-family or family-family-given
  --dates dmy|mdy|ymd  timetable, plan: the order of day, month and year, where the file leaves it open
  --morning 9:00       timetable, plan: when "Morning" starts; likewise --afternoon
  --seed N             assign: another number gives another order; 0 unless given
  --counts FILE        plan: head counts by examination, or one enrolment list for all
  --share              plan: examinations of one start and length may share a room
  --tablet, --single   plan: allow tablet seats; allow single seating
  --turnaround MINUTES plan: how long a room stays held after a sitting
  --minutes N          plan: the length of examinations that have none
  --most-per-room N    plan: seat no more in any room
  --out WORKSPACE      plan: write a file that opens in the app
  --paper NAME         print: a4 (unless given), a3, letter or legal
  --day 2026-12-14     print: only that day's sittings
  --font FILE          print: a .ttf or .otf for letters beyond Latin, Greek and Cyrillic; may be given again
  -h, --help           Print this text
  -v, --version        Print the version

Exit status: 0 done; 2 bad input or usage; 3 a shortfall, with the result still printed.`;
