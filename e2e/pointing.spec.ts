import { expect } from 'playwright/test';
import { sketched } from '../src/formats/testing/drawnSheet';
import { workbook } from '../src/formats/testing/sources';
import { test } from './support/app';
import { steadyBox } from './support/waiting';

const WORDS =
  'Elm,,,,,Oak\nchair #,chair #,chair #,,,chair #,chair #\nchair #,wobbly,chair #,,,chair #,chair #\nchair #,chair #,chair #,,,,';

/** The middle of a cell in the pane of a drawing. */
async function middleOf(pane, column: number, line: number): Promise<[number, number]> {
  const { y } = await steadyBox(pane);
  const letter = await steadyBox(pane.getByText('ABCDEFG'[column], { exact: true }));
  return [letter.x + letter.width / 2, y + 20 + 22 * (line - 0.5)];
}

test('two rooms that nothing recognises are brought in with the mouse', async ({ app, page }) => {
  await app.goTo('Rooms');
  await app.openFile('plans.csv', WORDS);
  await expect(app.dialog).toContainText('No rooms were found');
  const pane = app.dialog.getByRole('application');
  for (const [left, right, bottom] of [
    [0, 2, 4],
    [5, 6, 3],
  ]) {
    await page.mouse.move(...(await middleOf(pane, left, 2)));
    await page.mouse.down();
    await page.mouse.move(...(await middleOf(pane, right, bottom)), { steps: 3 });
    await page.mouse.up();
    await page.mouse.click(...(await middleOf(pane, left, 2)));
  }
  await expect(pane.locator('.lit')).toHaveCount(12);
  await app.field('Cells like the one I click are').selectOption('outOfService');
  await page.mouse.click(...(await middleOf(pane, 1, 3)));
  await expect(pane.locator('.lit')).toHaveCount(13);
  await app.button('Take that back').click();
  await expect(pane.locator('.lit')).toHaveCount(12);
  await page.mouse.click(...(await middleOf(pane, 1, 3)));
  await expect(app.dialog).toContainText('Of its seats: 1 out of service.');
  await page.keyboard.press('Control+z');
  await expect(pane.locator('.lit')).toHaveCount(12);
  await app.button('Add 2 rooms').click();
  await expect(page.getByRole('link', { name: 'Elm' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Oak' })).toBeVisible();
});

test('a wrong guess is put right by keyboard alone', async ({ app, page }) => {
  await app.openFile('plan.xlsx', Buffer.from(sketched('~,~,^,^,^', '~,~,^,^,^', '~,~,^,^,^').bytes));
  const pane = app.dialog.getByRole('application');
  await expect(pane.locator('.lit')).not.toHaveCount(0);
  await pane.focus();
  for (const key of ['Shift+ArrowDown', 'Shift+End', 'Enter', 'Home', 'Enter'])
    await page.keyboard.press(key);
  await expect(pane.locator('.lit')).toHaveCount(4);
  await expect(app.dialog.locator('[aria-live]').first()).toHaveText('A2, empty, coloured, read');
  await app.button('Add 1 room').press('Enter');
  await page.getByRole('link', { name: 'Plan' }).click();
  await expect(page.getByRole('status', { name: 'Capacity' })).toContainText('4 fullest');
});

test('a list in unknown words gets in by its heading line and columns', async ({ app }) => {
  await app.goTo('Rooms');
  await app.openFile('halls.csv', 'Estates office\nVenue code,Doors,Depth,Breadth\nElm,2,4,6\nOak,2,3,5\n');
  await app.dialog.getByRole('radio', { name: 'A list' }).check();
  await app.field('Headings').selectOption('Line 2: Venue code, Doors, Depth, Breadth');
  for (const [field, heading] of [
    ['Room', 'Venue code'],
    ['Number of rows', 'Depth'],
    ['Seats in a row', 'Breadth'],
  ])
    await app.field(`${heading} holds`).selectOption(field);
  await expect(app.dialog).toContainText('24 seats');
  await expect(app.button('Add 2 rooms')).toBeEnabled();
});

test('the template that a refusal offers can be read', async ({ app }) => {
  await app.goTo('Rooms');
  await app.openFile('notes.csv', 'Ask,the estates\noffice,for a plan');
  await app.button('Read as rooms instead').click();
  const { name, bytes } = await app.download(() => app.button('Download a template').click());
  await app.button('Close').click();
  await app.openFile(name, bytes);
  await expect(app.button(/^Add \d+ rooms?$/)).toBeEnabled();
});

test('a click in a list opens its column’s menu, and arrow keys take no meaning from another column', async ({
  app,
  page,
}) => {
  await app.openFile('halls.csv', 'Room,Sign,Capacity\nElm,E1,12\nOak,O1,15');
  await expect(app.button('Add 2 rooms')).toBeEnabled();
  await app.dialog.getByRole('application').getByText('Sign', { exact: true }).click();
  await expect(app.field('Sign holds')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowDown');
  await expect(app.field('Name for E1')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(app.field('Room holds')).toHaveValue('room');
  await expect(app.field('Name for Elm')).toBeVisible();
});

test('a list of numbered seats with no headings keeps its first line', async ({ app }) => {
  await app.goTo('Rooms');
  await app.openFile('lab.csv', '1,#\n2,\n3,?\n4,\n5,');
  await app.button('Read as rooms instead').click();
  await app.dialog.getByRole('radio', { name: 'A list' }).check();
  await app.field('Column A holds').selectOption('Seat number');
  await expect(app.dialog).toContainText('5 seats');
});

test('one room of several is turned by itself', async ({ app }) => {
  await app.goTo('Rooms');
  await app.openFile('plans.csv', 'Room 1\nA1,A2\nB1,B2\nRoom 2\nA1,A2\nB1,B2');
  const turn = app.dialog.getByRole('group', { name: 'Turn Room 2' });
  await turn.getByRole('button', { name: 'Turn round' }).click();
  await expect(app.dialog.getByText(/^Front row/)).toHaveText(['Front row: A1, A2', 'Front row: B2, B1']);
  await turn.getByRole('button', { name: 'Swap left and right' }).click();
  await expect(app.dialog.getByText(/^Front row/)).toHaveText(['Front row: A1, A2', 'Front row: B1, B2']);
});

test('a list of who sat where gives rooms on the Rooms page, and a class elsewhere', async ({
  app,
  page,
}) => {
  const plan = 'Student ID,Name,Room,Seat\n7001,Ada Quill,Elm,A1\n7002,Bo Marsh,Elm,A2';
  await app.openFile('plan.csv', plan);
  await expect(app.button('Import 2 candidates')).toBeVisible();
  await page.keyboard.press('Escape');
  await app.goTo('Rooms');
  await app.openFile('plan.csv', plan);
  await expect(app.button('Add 1 room')).toBeVisible();
});

test('classes on several sheets are imported together', async ({ app }) => {
  const sheet = (id: string, name: string) => [
    ['Student ID', 'Name'],
    [id, name],
  ];
  const { bytes } = workbook({ '10A': sheet('7001', 'Ada Quill'), '10B': sheet('7002', 'Bo Marsh') });
  await app.openFile('classes.xlsx', Buffer.from(bytes));
  await expect(app.button('Import 1 candidate')).toBeVisible();
  await app.dialog.getByLabel('Also read 10B').check();
  await expect(app.button('Import 2 candidates')).toBeEnabled();
});

test('those who are struck through can be left out, and a class with no rooms yet is not short', async ({
  app,
  page,
}) => {
  const { bytes } = sketched('Student ID,Name', '7001,Ada Quill', '7002,%Bo Marsh');
  await app.openFile('Optics.xlsx', Buffer.from(bytes));
  await expect(app.dialog.locator('.struck')).toHaveCSS('text-decoration-line', 'line-through');
  await app.dialog.getByLabel('Leave out those who are struck through').check();
  await app.field('For').selectOption('new');
  await app.button('Import 1 candidate').click();
  await expect(page.getByRole('status', { name: 'Assignment' })).toHaveText(
    /no seat yet\.Next, give the examination its rooms\.$/,
  );
  await expect(app.button('Assign seats')).toBeDisabled();
});

test('a click on an empty cell of a chart makes it a seat', async ({ app, page }) => {
  await app.goTo('Rooms');
  await app.openFile('chart.csv', 'Row 1,Ava,Peter,Julia\nRow 2,Maria,,John\nRow 3,Sara,Omar,Lena');
  const pane = app.dialog.getByRole('application');
  await expect(pane.locator('.lit')).toHaveCount(8);
  await page.mouse.click(...(await middleOf(pane, 2, 2)));
  await expect(pane.locator('.lit')).toHaveCount(9);
});

for (const [file, text] of [
  ['rooms.yaml', 'rooms:\n  - name: Elm\n    capacity: 4'],
  ['plan.html', `<h1>Room 1</h1>${'<div><i class="seat"></i><i class="seat"></i></div>'.repeat(2)}`],
])
  test(`the worker loads what it takes to read ${file}`, async ({ app }) => {
    await app.openFile(file, text);
    await expect(app.button('Add 1 room')).toBeEnabled();
    await expect(app.dialog).toContainText('4 seats');
  });

test('a plan whose rows run down the sheet is turned by choosing the side of its front', async ({ app }) => {
  await app.goTo('Rooms');
  await app.openFile('hall.csv', 'Row A,Row B,Row C\nA1,B1,C1\nA2,B2,C2\nA3,B3,C3\nA4,B4,C4\n');
  await expect(app.dialog).toContainText('calls its columns rows');
  await app.field('The front is').selectOption("At the sheet's left");
  await expect(app.dialog).toContainText('Front row: A4, A3, A2, A1');
  await expect(app.dialog).not.toContainText('calls its columns rows');
  await app.field('The front is').selectOption("At the sheet's right");
  await expect(app.dialog).toContainText('Front row: C1, C2, C3, C4');
});
