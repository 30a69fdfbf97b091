import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { expect } from 'playwright/test';
import readXlsx from 'read-excel-file/node';
import { people } from '../src/workspace/testing/build';
import { type App, hall, test } from './support/app';
import { mapOf } from './support/canvas';
import { printToPdf } from './support/pdf';
import { eventually } from './support/waiting';

async function mailMerge(app: App, describe = ({ room, seat }) => `${room} ${seat}`) {
  await app.button('Print').click();
  const { bytes } = await app.download(() => app.button('Mail merge (CSV)').click());
  await app.page.goBack();
  const { data } = Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true });
  return Object.fromEntries(data.map((line) => [line.id, describe(line)]));
}

const assignment = (app: App) => app.page.getByRole('status', { name: 'Assignment' });

test('from a list of 400 to door lists; with 5 joined and 3 left, the other 397 are unmoved', async ({
  app,
  page,
}) => {
  const list = people(400);
  await app.openRequest({
    candidates: 0,
    rooms: [hall('North', 15, 'CCCCCCC|CCCCCCCCCCCCC|CCCCCCC'), hall('South', 14, 'C'.repeat(27))],
  });
  await app.importPeople(list);
  await expect(assignment(app)).toContainText('400 of 400 candidates have no seat yet');
  await app.field('Order').selectOption('name');
  await app.field('Paper versions').selectOption('3');
  await app.button('Assign seats').click();
  await expect(assignment(app)).toContainText('All 400 candidates have a seat');
  const before = await mailMerge(app);
  expect(new Set(Object.values(before)).size).toBe(400);

  await app.button('Print and export').click();
  for (const part of [
    'Door list for all rooms',
    'Door list for each room',
    'Door signs with name ranges',
    'Maps with names',
  ])
    await app.field(part).check();
  await app.field('Desk cards').check();
  const pages = await printToPdf(page);
  const textOf = (title: string) =>
    pages
      .filter(({ text }) => text.includes(title))
      .map(({ text }) => text)
      .join(' ');
  const doorList = textOf('Door list: all rooms');
  const length = Number(/last (\d+) characters/.exec(doorList)[1]);
  expect(doorList.match(/\d{4,} (North|South) \w+/g)).toEqual(
    list.map(({ id }) => `${id.slice(-length)} ${before[id]}`).sort(),
  );
  for (const { id, family, given } of list) {
    const [room, seat] = before[id].split(' ');
    expect(doorList + textOf(`${room}: door list`)).not.toMatch(new RegExp(`${family}\\b|${id}`));
    expect(textOf(`${room}: door list`)).toContain(`${id.slice(-length)} ${seat}`);
    expect(textOf(`${room}: proctor's list`)).toContain(`${seat} ${family}, ${given} ${id}`);
    expect(textOf(`${room}: names`)).toMatch(new RegExp(`${seat} · [ABC] ${family} ${given}`));
    expect(textOf(`${room}: desk cards`)).toMatch(
      new RegExp(`${seat} Version [ABC] Opened · ${room} ${given} ${family}`),
    );
  }
  expect(textOf('North: door sign')).toMatch(/Family names A – L.* – Z: South/);

  await app.openFile(
    'newer.csv',
    [
      'Student ID;Last name;First name',
      ...people(402, 3).map(({ id, given, family }) => `${id};${family};${given}`),
    ].join('\r\n'),
  );
  await expect(app.dialog).toContainText('5 joined');
  await expect(app.dialog).toContainText('3 left');
  await app.button('Import 402 candidates').click();
  await expect(assignment(app)).toContainText('All 402 candidates have a seat');
  const after = await mailMerge(app);
  expect(people(397, 3).filter(({ id }) => after[id] !== before[id])).toEqual([]);
  expect(people(5, 400).map(({ id }) => after[id])).toEqual(
    expect.arrayContaining(people(3).map(({ id }) => before[id])),
  );
  await app.button('Undo').click();
  await expect(assignment(app)).toContainText('All 400 candidates');
});

test('a latecomer changes no paper version, and the clash is shown until it is mended', async ({
  app,
  page,
}) => {
  const clashes = page.getByRole('status', { name: 'Version clashes' });
  const papers = async () =>
    Object.values(await mailMerge(app, ({ seat, version }) => `${seat} ${version}`)).sort();
  await app.openRequest({ candidates: 0, allowSingle: true, rooms: [hall('Elm', 1, 'CCCCCCC')] });
  await app.importPeople(people(4));
  await app.field('Paper versions').selectOption('2');
  await app.button('Assign seats').click();
  await expect(assignment(app)).toContainText('All 4 candidates have a seat');
  await expect(clashes).toBeHidden();

  await app.button('Add a candidate').click();
  await app.field('Family name').fill('Latecomer');
  await app.button('Add').click();
  await expect(clashes).toContainText(/same paper version: Elm A\d\/A\d\./);
  await page.reload();
  expect(await papers()).toEqual(expect.arrayContaining(['A1 A', 'A3 B', 'A5 A', 'A7 B']));

  await app.button('Deal those rows again').click();
  await expect(page.getByText(/New versions for \d candidates?\. Print Elm again\./)).toBeVisible();
  await expect(clashes).toBeHidden();
  expect((await papers()).map((paper) => paper.at(-1)).join('')).toBe('ABABA');
});

test('a left-hander is placed by hand; candidates are found, moved, swapped, reserved and added', async ({
  app,
  page,
}) => {
  const room = hall('Elm', 3, 'RRRRL');
  const [ana, bjorn, chen] = people(3);
  await app.openRequest({ candidates: 0, allowTablet: true, rooms: [room] });
  await app.importPeople([ana, bjorn, chen]);
  const map = mapOf(page, room, 'large');
  const selected = page.getByRole('group', { name: 'Selected candidate' });
  await app.field('Search by name or id').fill('bjorn');
  await app.button('Place by hand').click();
  await map.click([2, 4]);
  await app.field('Order').selectOption('name');
  await app.button('Assign seats').click();
  await expect(assignment(app)).toContainText('All 3');
  const dealt = await mailMerge(app);
  expect(dealt[bjorn.id]).toBe('Elm C5');

  await app.field('Search by name or id').fill(ana.id);
  await expect(selected).toContainText(`Ana Abbott sits in ${dealt[ana.id].replace(' ', ', ')}`);
  await app.button('Move').click();
  await map.click([2, 3]);
  await expect(page.getByText('That breaks the spacing: it is beside C5')).toBeVisible();
  await map.drag([2, 3], [2, 4]);
  await expect(selected).toContainText('Ana Abbott sits in Elm, C5');
  for (const key of ['ArrowLeft', 'Enter', 'ArrowUp', 'Enter']) await map.surface.press(key);
  await expect(selected).toContainText('Björn Baptiste sits in Elm, B4');

  await app.field('Reserved').click();
  await app.button('Reserve them').click();
  await expect(assignment(app)).toContainText('2 candidates have a seat, and 1 more is reserved');
  await expect(page.getByRole('status', { name: 'Reserved' })).toContainText('Björn Baptiste');
  await app.button('Add a candidate').click();
  await app.field('Family name').fill('=Latecomer');
  await app.field('Id').fill('0099');
  await app.button('Add').click();
  await expect(page.getByText('=Latecomer sits in Elm, B4. Nobody moved.')).toBeVisible();

  await app.button('Print').click();
  const { bytes } = await app.download(() => app.button('Mail merge (XLSX)').click());
  const [{ data }] = await readXlsx(bytes);
  expect(data[0]).toEqual([
    'id',
    'name',
    'email',
    'room',
    'seat',
    'version',
    'examination',
    'date',
    'time',
    'minutes',
  ]);
  expect(data).toContainEqual(['0099', '=Latecomer', null, 'Elm', 'B4', null, 'Opened', null, null, null]);
  expect(data).toContainEqual([
    bjorn.id,
    'Björn Baptiste',
    bjorn.email,
    null,
    null,
    null,
    'Opened',
    null,
    null,
    null,
  ]);
});

test('a candidate moved to another sitting gives up the seat, and is listed there as without one', async ({
  app,
  page,
}) => {
  await app.importPeople(people(5));
  await app.button('Assign seats').click();
  await app.choose(/^Examination:/, 'Name, date and sittings');
  await app.button('Add a sitting').click();
  await app.button('Done').click();
  await page.getByRole('option', { name: /Abbott/ }).click();
  await app.field('Sitting').selectOption('Sitting 2');
  await expect(assignment(app)).toContainText('All 4');
  await app.choose(/^Examination:/, /Sitting 2/);
  await expect(assignment(app)).toContainText('1 of 1 candidates have no seat');
});

test('an export is previewed with its skipped lines, and its columns can be corrected', async ({
  app,
  page,
}) => {
  await app.openFile('canvas.csv', readFileSync('src/formats/roster/fixtures/canvas.csv'));
  await expect(app.dialog.getByRole('row', { name: /Kowal/ })).toContainText('02504000');
  await expect(app.field('Skipped lines')).toContainText('Line 16');
  await app.field('SIS Login ID holds').selectOption('Id');
  await expect(app.dialog.getByRole('row', { name: /Kowal/ })).toContainText('u0x');
  await app.button('Close').click();

  await app.goTo('Candidates');
  await app.button('Paste a class list').click();
  await app.field('Cells copied from a spreadsheet').fill('0012345\n0012346\n0012347');
  await app.button('Continue').click();
  await app.button('Import 3 candidates').click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/0012345/, /0012346/, /0012347/]);
  await app.goTo('Preview');
  await expect(app.summary).toContainText('3 of 3');
});

test('personal data is in no request and no link, and one action removes it but keeps the layout', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await app.importPeople(people(30));
  await app.button('Assign seats').click();
  await expect(assignment(app)).toContainText('All 30');
  const layout = await app.exportedRequest();
  const linked = gunzipSync(Buffer.from((await app.copyLink()).split('/').at(-1), 'base64url')).toString();
  const personal = new RegExp(
    people(30)
      .flatMap(({ id, email, family }) => [id, email, `"${family}"`])
      .join('|'),
  );
  expect(linked).toContain('Great Hall');
  expect(linked).not.toMatch(personal);
  await eventually(() => app.stored()).toMatch(personal);

  await app.choose('Class list', 'Remove personal data');
  await app.button('Remove personal data').click();
  await expect(page.getByText('That is rush seating')).toBeVisible();
  await expect(app.button('Undo')).toBeDisabled();
  await eventually(() => app.stored()).not.toMatch(personal);
  expect(await app.exportedRequest()).toEqual(layout);
  expect(requests.length).toBeGreaterThan(0);
  for (const request of requests)
    expect(request).toMatch(new RegExp(`^GET ${baseURL}(assets/[\\w.-]+|icon.svg)$`));
});

test('the seed is shown on request, and the same one gives the same seats', async ({ app }) => {
  await app.openRequest({ candidates: 0, rooms: [hall('Elm', 5, 'CCCCCCCCC')] });
  await app.importPeople(people(20));
  await expect(app.field('Order')).toHaveValue('random');
  await expect(app.field('Seed')).toHaveCount(0);
  const seatsBy = async (seed: string) => {
    await app.field('Order').selectOption('seeded');
    await app.field('Seed').fill(seed);
    await app.button('Assign seats').click();
    await expect(assignment(app)).toContainText('All 20');
    const seats = await mailMerge(app);
    await app.button('Undo').click();
    await expect(assignment(app)).toContainText('no seat yet');
    return seats;
  };
  const first = await seatsBy('7');
  expect(await seatsBy('8')).not.toEqual(first);
  expect(await seatsBy('7')).toEqual(first);
});

test('names that are written family first are turned round in the dialog', async ({ app, page }) => {
  await app.openFile('list.csv', 'Student ID,Name\n1001,Quill Ada\n1002,Marsh Zoe');
  await app.field('Names are written').selectOption('family-given');
  await expect(app.dialog.getByRole('row', { name: '1002 Marsh Zoe', exact: true })).toBeVisible();
  await app.button('Import 2 candidates').click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/Marsh, Zoe/, /Quill, Ada/]);
});

test('a list that shares nobody with the current one is offered as a new examination', async ({ app }) => {
  await app.importPeople(people(5));
  await app.openFile('other.csv', 'Student ID,Name\nx901,Peter Venn\nx902,Julia Marsh');
  await expect(app.field('For')).toHaveValue('new');
});
