import { expect } from 'playwright/test';
import { test, type App } from './support/app';
import { steadyBox } from './support/waiting';

const ROOMS = 'Room,Building,Capacity\nElm,Arts,20\nOak,Arts,40\nGym,Sport,100\nAsh,Sport,25';
const LINES = [
  'MATH 1,2026-12-14,9:00,120,130',
  'CHEM 2,2026-12-14,9:30,60,18',
  'BIO 3,2026-12-14,13:00,120,35',
  'ART 4,2026-12-15,9:00,120,10',
];
const timetable = (lines: string[], heading = 'Exam,Date,Start,Minutes,Candidates,Room') =>
  [heading, ...lines].join('\n');
const file = (name: string, text: string) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
// By its link: an import dialog that is still closing has rows with the same text.
const line = (app: App, name: string) =>
  app.page.getByRole('row').filter({ has: app.page.getByRole('link', { name, exact: true }) });
const bar = (app: App, name: string, room: string) => app.button(new RegExp(`^${name}, ${room},`));

async function open(app: App, text = timetable(LINES)) {
  await app.field('Open file').setInputFiles([file('timetable.csv', text), file('rooms.csv', ROOMS)]);
  await app.button('Add 4 rooms').click();
  await app.button(/^Import [1-9]\d* examinations?$/).click();
  await expect(app.page.getByRole('heading', { name: 'Overview' })).toBeVisible();
}

async function plan(app: App) {
  await app.button('Choose rooms').click();
  await app.button('Apply the plan').click();
  await expect(app.page.getByText('none short of seats')).toBeVisible();
}

test('from two files to a committed period with no clash, which outlasts a reload', async ({ app, page }) => {
  await open(app);
  await expect(line(app, 'MATH 1')).toContainText('No rooms');
  await app.button('Choose rooms').click();
  await app.field('Turnaround in minutes').fill('15');
  await expect(page.getByRole('status', { name: 'Plan' })).toContainText('best possible');
  await expect(app.dialog.getByRole('definition')).toHaveText(['0', '5', '1', '1']);
  await app.button('Apply the plan').click();
  await expect(line(app, 'MATH 1')).toContainText('Oak, Gym');
  await app.button('Commit all').click();
  await expect(page.getByText('4 examinations, none short of seats, all ready')).toBeVisible();

  await page.reload();
  await expect(page.getByText('all ready')).toBeVisible();
  await app.button('Rules').click();
  await expect(app.field('Turnaround in minutes')).toHaveValue('15');
  await page.keyboard.press('Escape');
  const { bytes } = await app.download(() => app.choose('Export', 'The plan as CSV'));
  expect(bytes.toString()).toContain('CHEM 2,"2026-12-14","09:30","10:30",60,Arts,Elm,18,1,Ready');
});

test('a hall closes after everything is committed, and other rooms are found on request', async ({
  app,
  page,
}) => {
  await open(app);
  await plan(app);
  await app.field('Select all 4').check();
  await app.button('Commit').click();
  await expect(page.getByText('all ready')).toBeVisible();
  await page.getByRole('radio', { name: 'Board' }).check();
  await app.button('Day after').click();
  await app.button('Close Elm for this day').click();
  await expect(page.getByText('1 in a closed or booked room')).toBeVisible();
  await app.button('Choose rooms').click();
  await expect(app.dialog).toContainText(/ART 4 in Elm.*releases 10 committed seats/);
  await expect(app.button('Apply the plan')).toBeDisabled();
  await app.button('Find other rooms').click();
  await app.button('Apply the plan').click();
  await app.button('Commit all').click();
  await expect(bar(app, 'ART 4', 'Ash')).toHaveAccessibleName(/Ready$/);
});

test('a newer timetable shows its changes, and one undo takes it back', async ({ app }) => {
  await open(app);
  await plan(app);
  await app.openFile(
    'newer.csv',
    timetable([LINES[0], LINES[1], 'BIO 3,2026-12-16,13:00,120,35', 'LAW 5,2026-12-15,9:00,60,,Birch']),
  );
  await expect(app.dialog.getByRole('definition')).toHaveText(['1', '1', '0', '1', '2']);
  await app.field('What to do with Birch').selectOption('create');
  await app.button('Update the timetable').click();
  await expect(line(app, 'LAW 5')).toContainText(/No head count.*missing.*Birch/);
  await expect(line(app, 'BIO 3')).toContainText(/Dec 16.*Oak/);
  await expect(line(app, 'ART 4')).toHaveCount(0);
  await app.button('Undo').click();
  await expect(line(app, 'ART 4')).toContainText('Elm');
  await expect(line(app, 'LAW 5')).toHaveCount(0);
});

test('the dialog asks for columns, dates and the morning; an enrolment list then gives the people', async ({
  app,
  page,
}) => {
  await app.openFile('rooms.csv', ROOMS);
  await app.button('Add 4 rooms').click();
  await app.goTo('Overview');
  await app.openFile('odd.csv', 'Kurzel,Wann,Ab\nMATH 1,04/12/2026,Morning\nCHEM 2,05/12/2026,Morning');
  await app.field('Kurzel holds').selectOption('Examination');
  await app.field('Wann holds').selectOption('Date');
  await app.field('Ab holds').selectOption('Start');
  await page.getByRole('radio', { name: /day first/ }).check();
  await app.field('When does the morning start?').fill('08:30');
  await app.button('Import 2 examinations').click();
  await expect(line(app, 'MATH 1')).toContainText(/Dec 4, 8:30.*missing/);

  await app.openFile(
    'enrolment.csv',
    'Student ID,Name,Course\n1001,Ann Lee,MATH 1\n1001,Ann Lee,CHEM 2\n1002,Bo Ek,MATH 1',
  );
  await app.button('Import 2 class lists').click();
  await plan(app);
  await app.field('Select all 2').check();
  await app.button('Assign seats').click();
  await expect(page.getByText('all ready')).toBeVisible();
});

test('on the board a bar is dragged, or moved by keys, and says first whether it fits', async ({
  app,
  page,
}) => {
  await open(app);
  await plan(app);
  await page.getByRole('radio', { name: 'Board' }).check();
  await expect(page.getByRole('list', { name: 'Proctors needed' }).getByRole('listitem')).toHaveText([
    /: 4$/,
    /: 5$/,
    /: 4$/,
    /: 1$/,
  ]);
  const status = page.getByRole('status', { name: 'Board' });
  const { x, y } = await steadyBox(bar(app, 'BIO 3', 'Oak'));
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 42, { steps: 3 });
  await expect(status).toHaveText('10 candidates would have no seat.');
  await page.mouse.move(x + 20, y + 74, { steps: 3 });
  await expect(status).toHaveText('Everyone fits with Gym.');
  await page.mouse.up();
  await expect(bar(app, 'BIO 3', 'Gym')).toBeFocused();

  await bar(app, 'CHEM 2', 'Elm').focus();
  for (const key of ['Space', 'ArrowDown']) await page.keyboard.press(key);
  await expect(status).toContainText('Swap with MATH 1. 10 candidates of MATH 1 would have no seat.');
  for (const key of ['ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(bar(app, 'CHEM 2', 'Ash')).toBeFocused();

  await app.button('Close Ash for this day').press('Enter');
  await expect(bar(app, 'CHEM 2', 'Ash')).toHaveAccessibleName(/Room closed$/);
  await app.button('Use Elm instead of Ash').click();
  await expect(bar(app, 'CHEM 2', 'Elm')).toHaveAccessibleName(/Not committed$/);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a bar is moved with three taps', async ({ app, page }) => {
    await open(app);
    await plan(app);
    await page.getByRole('radio', { name: 'Board' }).tap();
    await bar(app, 'BIO 3', 'Oak').tap();
    await app.button('Move to another room').tap();
    await page.locator('.lane', { hasText: 'Gym' }).locator('.track').tap();
    await expect(bar(app, 'BIO 3', 'Gym')).toBeVisible();
  });
});

test('a clash shows in Overview, Preview, the picker and on the cover, and offers a free room', async ({
  app,
  page,
}) => {
  await open(app, timetable(['MATH 1,2026-12-14,9:00,120,30,Oak', 'CHEM 2,2026-12-14,9:30,60,18,OAK']));
  await expect(line(app, 'CHEM 2')).toContainText('Room clash');
  await page.getByRole('link', { name: 'CHEM 2' }).click();
  await app.button('Choose rooms').first().click();
  await expect(app.dialog.getByRole('row').filter({ hasText: 'Oak' })).toContainText(
    /booked at this time.*MATH 1/,
  );
  await app.button('Done').click();
  await app.button('Print').click();
  await expect(page.getByRole('region', { name: /^Page 1:/ })).toContainText('Oak is also booked for MATH 1');
  await app.goTo('Preview');
  await app.button('Use Elm instead of Oak').click();
  await expect(app.room('Elm')).toBeVisible();
  await expect(page.getByRole('status', { name: 'Room clash' })).toHaveCount(0);
});

test('a lecturer has rooms chosen, and meets no period', async ({ app, page }) => {
  await app.button('Start your own').click();
  await app.dialog.getByLabel('Candidates').fill('150');
  await app.button('Choose rooms for me').click();
  await expect(app.field('Share rooms')).toHaveCount(0);
  await app.button('Use these rooms').click();
  await expect(app.summary).toContainText('150 of 150 candidates seated in 2 rooms');
  await app.goTo('Overview');
  await expect(app.button('Try a sample period')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Board' })).toHaveCount(0);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the sample period is planned offline, can be stopped, and its examinations are found by name', async ({
    app,
    page,
    context,
  }) => {
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.reload();
    await context.setOffline(true);
    await app.goTo('Overview');
    await app.button('Try a sample period').click();
    await app.button('Choose rooms').click();
    await app.button(/^(Stop|Cancel)$/).click();
    await expect(page.getByText('60 short of seats')).toBeVisible();
    await app.button('Choose rooms').click();
    await app.field('Share rooms').check();
    await expect(app.button('Apply the plan')).toBeEnabled({ timeout: 60_000 });
    await expect(app.field('Warnings')).toHaveCount(0);
    await app.button('Apply the plan').click();
    await expect(page.getByText('none short of seats')).toBeVisible();

    await app.field('Select BIOL 101').check();
    await app.button('Settings').click();
    await app.field('Tablet seats').selectOption('Allowed');
    await app.button('Change them').click();
    await app.button(/^Examination:/).click();
    await page.keyboard.type('biol 101');
    await page.keyboard.press('Enter');
    await expect(app.field('Allow tablet seats')).toBeChecked();
  });
});

test('a shortfall that others could make room for is cured, and the day is committed from the print dialog', async ({
  app,
  page,
}) => {
  await open(app, timetable(['MATH 1,2026-12-14,9:00,120,70', 'CHEM 2,2026-12-14,9:00,120,60']));
  await plan(app);
  await page.getByRole('radio', { name: 'Board' }).check();
  await app.button('Close Ash for this day').click();
  await app.button('Close Elm for this day').click();
  await app.button('Choose rooms').click();
  await expect(page.getByRole('status', { name: 'Plan' })).toContainText('short of seats');
  await expect(page.getByRole('status', { name: 'Plan' })).not.toContainText('best possible');
  await app.button('Apply the plan').click();
  await bar(app, 'CHEM 2', 'Oak').click();
  await app.button('Find it rooms').click();
  await expect(app.dialog).toContainText('Sharing rooms would seat everyone');
  await app.button('Plan it that way').click();
  await expect(app.dialog.getByRole('definition').first()).toHaveText('0');
  await app.button('Apply the plan').click();
  await expect(page.getByText('none short of seats')).toBeVisible();

  await app.button('Print this day').click();
  await app.button('Commit them').click();
  await expect(app.dialog).toContainText('2 examinations are ready.');
});

test('a large examination that comes late gets the hall from a small one, on request', async ({ app }) => {
  const small = 'MATH 1,2026-12-14,9:00,120,45';
  await open(app, timetable([small, LINES[3]]));
  await plan(app);
  await expect(line(app, 'MATH 1')).toContainText('Gym');
  await app.openFile('newer.csv', timetable([small, LINES[3], 'CHEM 2,2026-12-14,10:00,120,100']));
  await app.button('Update the timetable').click();
  await expect(line(app, 'CHEM 2')).toBeVisible();
  await app.button('Choose rooms').click();
  await expect(app.dialog).toContainText('Changing the rooms of others at that time would seat everyone');
  await app.button('Plan it that way').click();
  await expect(app.dialog.getByRole('definition').first()).toHaveText('0');
  await app.button('Apply the plan').click();
  await expect(line(app, 'CHEM 2')).toContainText('Gym');
});

test('with too few seats at its time, the offer names who would lose, and the bar leads to another time', async ({
  app,
  page,
}) => {
  const small = 'MATH 1,2026-12-14,9:00,120,90';
  await open(app, timetable([small, LINES[3]]));
  await plan(app);
  await expect(page.getByText('none short of seats, 2 to commit')).toBeVisible();
  await app.openFile('newer.csv', timetable([small, LINES[3], 'CHEM 2,2026-12-14,10:00,120,100']));
  await app.button('Update the timetable').click();
  await expect(line(app, 'CHEM 2')).toBeVisible();
  await app.button('Choose rooms').click();
  await expect(app.dialog).toContainText('would seat 10 more, but leave MATH 1 (5) short instead');
  await app.button('Apply the plan').click();
  await page.getByRole('radio', { name: 'Board' }).check();
  await bar(app, 'CHEM 2', 'Oak').click();
  await app.button('Change its time').click();
  await expect(app.field('Examination name')).toHaveValue('CHEM 2');
  await app.field('Date and time').fill('2026-12-14T13:00');
  await app.button('Done').click();
  await plan(app);
});

test('an examination that is short while rooms are taken is offered another time among its ways out', async ({
  app,
  page,
}) => {
  await open(app, timetable(['MATH 1,2026-12-14,9:00,120,90,Gym', 'CHEM 2,2026-12-14,10:00,120,100,Oak']));
  await page.getByRole('link', { name: 'CHEM 2', exact: true }).click();
  const offer = app.button(/^Change its time/);
  await expect(offer).toContainText('1 room is taken or closed');
  await offer.click();
  await app.field('Date and time').fill('2026-12-14T13:00');
  await app.button('Done').click();
  await expect(app.button(/^Add Gym/)).toContainText('All fit');
  await expect(offer).toBeHidden();
});

test('the header follows the chosen bar, and a new time says at once that its room is taken', async ({
  app,
  page,
}) => {
  const lines = ['MATH 1,2026-12-14,9:00,120,30,Oak', 'BIO 3,2026-12-14,13:00,120,35,Oak'];
  await open(app, timetable(lines));
  await page.getByRole('radio', { name: 'Board' }).check();
  await bar(app, 'MATH 1', 'Oak').click();
  await expect(app.button(/^Examination:/)).toContainText('MATH 1');
  await page.keyboard.press('ArrowRight');
  await expect(app.button(/^Examination:/)).toContainText('BIO 3');

  await app.choose(/^Examination:/, 'Name, date and sittings');
  const warning = page.getByRole('status', { name: 'Rooms at this time' });
  await expect(app.field('Examination name')).toHaveValue('BIO 3');
  await expect(warning).toHaveCount(0);
  await app.field('Date and time').fill('2026-12-14T10:00');
  await expect(warning).toContainText('Oak is also booked for MATH 1');
  await app.dialog.getByRole('button', { name: 'Find it rooms' }).click();
  await app.button('Use these rooms').click();
  await expect(bar(app, 'BIO 3', 'Gym')).toBeVisible();
  await expect(bar(app, 'MATH 1', 'Oak')).not.toContainText('clash');
});

test('a closure that leaves people short ends on the overview, where that shows', async ({ app }) => {
  await open(app);
  await plan(app);
  await app.goTo('Rooms');
  await app.button('Close for a time: Gym').click();
  await app.field('First day').fill('2026-12-14');
  await app.button('Close it, and find other rooms').click();
  await app.button('Use these rooms').click();
  await expect(line(app, 'MATH 1')).toContainText(/^Short.*Oak, Ash.*65/);
});

test('a room is closed from its card, which says who loses it and finds them another', async ({
  app,
  page,
}) => {
  await open(app);
  await plan(app);
  await app.goTo('Rooms');
  await app.button('Close for a time: Elm').click();
  const effect = app.dialog.getByRole('status');
  await app.field('First day').fill('2026-12-15');
  await expect(effect).toHaveText('ART 4 would lose the room.');
  await app.field('All day').uncheck();
  await app.field('From, on the first day').fill('11:00');
  await expect(effect).toHaveText('No examination is in it then.');
  await app.field('Until, on the last day').fill('10:00');
  await expect(effect).toHaveText('That does not end after it starts.');
  await expect(app.button('Close the room')).toBeDisabled();
  await app.field('All day').check();
  await app.button('Close it, and find other rooms').click();
  await expect(page.getByRole('row', { name: /ART 4/ })).toContainText('Ash');
  await app.button('Use these rooms').click();

  await app.button('Closed Tue, Dec 15: Elm').click();
  await app.button('Reopen Tue, Dec 15').click();
  await app.button('Close').click();
  await expect(app.button('Close for a time: Elm')).toBeFocused();
  await app.goTo('Overview');
  await expect(line(app, 'ART 4')).toContainText('Ash');
});
