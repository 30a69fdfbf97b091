import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { changeClassList } from '../../workspace/classList';
import { extractSitting } from '../../workspace/merge';
import { FORMAT_VERSION } from '../../workspace/restore';
import { people, seatingNow } from '../../workspace/testing/build';
import { busyWorkspace } from '../../workspace/testing/randomEdit';
import { readLink, writeLink } from './link';
import { readDocument, readRequest } from './readDocument';
import { writeWorkspace } from './workspaceFile';

const frozen = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const source = (content) => ({ name: 'term.json', bytes: Buffer.from(content) });
const sample = () => JSON.parse(frozen('v1.workspace.json').toString());

// The frozen samples are never edited: they stand for what users have stored.
describe.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))('format %i', (version) => {
  const read = async (kind) => (await readDocument(source(frozen(`v${version}.${kind}.json`)))).workspace;

  test('a workspace file opens whole', async () => {
    const workspace = await read('workspace');
    expect(workspace.exams.map(({ name }) => name)).toEqual(['MATH 135', 'CHEM 120']);
    expect(workspace.rooms[0].rows[1].cells[1]).toEqual({
      id: 6,
      type: 'R',
      label: 'Door',
      outOfService: true,
    });
    expect(seatingNow(workspace, { sittingId: 's-main', examId: 'e-math' })).toEqual({
      '007': 'Elm 2 A1',
      '008': 'Elm 2 Z3',
    });
    expect(workspace.exams[0].classList.candidates.map((each) => each.version)).toEqual([0, 1, 0]);
  });

  test('browser storage opens whole', async () =>
    expect(await read('storage')).toEqual(await read('workspace')));

  test('a link opens whole', async () =>
    expect(await readLink(frozen(`v${version}.link.txt`).toString().trim())).toEqual(
      extractSitting(await read('workspace'), 's-main'),
    ));
});

test('a workspace file round-trips exactly', async () => {
  const { workspace } = await readDocument(source(JSON.stringify(sample())));
  expect(Buffer.from((await writeWorkspace(workspace)).bytes).toString()).toBe(JSON.stringify(sample()));
});

test('a workspace over the file limit is saved compressed, and opens again', async () => {
  const start = busyWorkspace();
  const [{ id, classList }] = start.exams;
  const more = people(300, 100).map((person, index) => ({
    ...classList.candidates[0],
    ...person,
    key: 100 + index,
    section: 'x'.repeat(90_000),
  }));
  const workspace = changeClassList(start, id, { candidates: [...classList.candidates, ...more] });
  const { bytes, extension } = await writeWorkspace(workspace);
  expect(extension).toBe('json.gz');
  expect((await readDocument(source(bytes))).workspace).toEqual(workspace);
});

test.each([
  [(file) => (file.version = 2), /term\.json: it was saved by a newer Elbowroom/],
  [(file) => (file.exams[0].colour = 'red'), /exams\[0\]: unknown key "colour"/],
  [
    (file) => (file.rooms[0].rows[0].cells[0].type = 'X'),
    /rooms\[0\]\.rows\[0\]\.cells\[0\]\.type: expected one of C, T/,
  ],
  [(file) => (file.sittings[0].entries[1].candidates = -1), /entries\[1\]\.candidates: expected at least 0/],
  [(file) => (file.sittings[0].start = '14.12.2026'), /start: expected a time such as 2026-12-14T09:00/],
  [(file) => file.rooms.pop(), /sittings\[0\]\.venues\[0\]: there is no room r-elm/],
  [(file) => file.sittings[0].venues[0].inUse.push(99), /the room has no seat 99/],
  [(file) => (file.sittings[0].venues[0].seated[7] = 0), /candidate 0 has two seats/],
  [(file) => (file.exams[0].classList.versions = 1), /"MATH 135": a candidate's paper version must be below/],
])('a damaged workspace is refused with the place and the cause (%#)', async (damage, message) => {
  const file = sample();
  damage(file);
  await expect(readDocument(source(JSON.stringify(file)))).rejects.toThrow(message);
});

test('a compressed file past the limit is refused', async () =>
  expect(readDocument(source(gzipSync(Buffer.alloc(101 * 2 ** 20, ' '))))).rejects.toThrow(
    /over the limit of 100 MB/,
  ));

test('a link cut anywhere says so', async () => {
  const workspace = busyWorkspace();
  const link = await writeLink(workspace, workspace.sittings[0].id);
  for (let length = 0; length < link.length; length += 7)
    await expect(readLink(link.slice(0, length))).rejects.toThrow(/cut short/);
  expect(await readLink(`${link}.`)).toEqual(await readLink(link));
});

test('a request reads the same in UTF-16 and with a byte-order mark; a legacy code page is never guessed', () => {
  const text = '{\n"candidates": 1,\n"rooms": [{ "id": "Hörsaal", "rows": ["C"] }]}';
  for (const bytes of [Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect(readRequest(source(bytes))).toEqual(JSON.parse(text));
  expect(() => readRequest(source(Buffer.from(text, 'latin1')))).toThrow(/line 3 is not in UTF-8/);
  expect(readRequest(source(Buffer.from(text, 'latin1')), 'windows-1252')).toEqual(JSON.parse(text));
});

test('broken JSON is refused with its line', () =>
  expect(() => readRequest(source('{\n "candidates": 1\n "rooms": []\n}'))).toThrow(
    /term\.json: line 3, column 2: .*comma expected/,
  ));

test('JSON under a stray line is refused, not passed on as a table', () =>
  expect(readDocument(source(`// Autumn\n${JSON.stringify(sample())}`))).rejects.toThrow(/line 1, column 1/));
