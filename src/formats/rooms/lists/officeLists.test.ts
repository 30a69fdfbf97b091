import { expect, test } from 'vitest';
import { mapsOf, textFile } from '../../testing/sources';
import { readRooms } from '../readRooms';

// Lists and print-outs that do not have a plain line for each room, row or seat. The people are invented.

test.each([
  [
    'Hall,Bench,Left,Right\nH1,1,21CS001,21EC001\nH1,2,21CS002,\nH2,1,Ann,Bo',
    'H1 CC/CC, H2 CC',
    '"Left" to "Right"',
  ],
  ['Room,Row,Seat 1,Seat 2,Seat 3\nElm,A,A1,,A3\nElm,B,B1,B2,B3', 'Elm C.C/CCC', 'a seat of the row'],
  ['Room,Col1,Col2,Col3\nElm,2,2,1\nOak,1,1,0', 'Elm CCC/CC, Oak CC', 'seats in a column'],
  ['Room,Row 1,Row 2\nElm,3,2\nOak,2,-', 'Elm CCC/CC, Oak CC', 'seats in a row'],
  ['Fila,Butacas,,Total\n,Izquierda,Derecha\n1,2,3,5\n2,2,2,4\nTotal,4,5,9', 'file CC|CCC/CC|CC', 'a block'],
  ['Room,Row,Seat,Column1,Column2\nElm,A,1,x,y\nElm,A,2,x,y', 'Elm CC', ''],
  ['Room,Seats per row\nElm,"2,2,3"', 'Elm CC/CC/CCC', ''],
  ['Room,Seats\nElm,"A1,A2,B1"', 'Elm CC/C', ''],
  ['Room 1\nSeat,Name\nA1,Ann\nA2,Bo\nRoom 2\nSeat,Name\nA1,Cy\nB1,Di', 'Room 1 CC, Room 2 C/C', ''],
  ['Crypt\nRow,Seats\nA,2\nB,1\nLibrary\nRow,Seats\nA,3', 'Crypt CC/C, Library CCC', ''],
  ['Room,Seat,Date\nElm,A1,Mon\nElm,A2,Mon\nElm,A1,Tue', 'Elm CC', 'read once'],
  ['row,bench,seat\n1,2,1\n1,2,2\n1,1,1\n1,1,2', 'file CC|CC', ''],
  ['Bench no,Side,No. of seats\n1,Window,3\n2,Door,2', 'file CCC/CC', ''],
  ['Row,First desk,Last desk\nA,1,3\nB,1,2', 'file CCC/CC', ''],
  ['Venue,Seat No\nElm,1\n,2\nOak,1\n,2\n,3', 'Elm II, Oak III', 'no rows'],
  [
    'Salle : B 204\nPlace,Nom,Prénom\n1,ROUX,Léa\n2,ROUX,Noé\n3,ROUX,Inès\n5,ROUX,Hugo',
    'B 204 IIII',
    'nobody had',
  ],
  ['Derslik,Sıra No,Öğrenci No\nD1,1,701\nD1,2,702\nD1,3,703\nD1,4,704\nD1,5,705', 'D1 IIIII', 'no rows'],
  ['Room,Rows,No. of benches,Students per bench,Capacity\nElm,2,4,2,8', 'Elm CC|CC/CC|CC', ''],
  ['Nama Ruang,Jumlah Baris,Kursi per Baris\nA101,2,3', 'A101 CCC/CCC', ''],
  ['Room,Capacity,\n,Teaching,Exam\nElm,6,3', 'Elm III', '"Capacity Exam"'],
  ['Room,Seats (class),Seats (exam)\nElm,6,3', 'Elm III', '"Seats (exam)"'],
  ['Aula,Capienza\nUno,3 posti\nDue,2名', 'Uno III, Due II', ''],
  ['Sala,Lotação aulas,Lotação exame\nElm,6,3', 'Elm III', '"Lotação exame"'],
  ['القاعة,السعة التدريسية,السعة الامتحانية\nElm,6,3', 'Elm III', '"السعة الامتحانية"'],
  ['Room,Station Count\nElm,3\nOak,2', 'Elm III, Oak II', ''],
  ['Where,Capacity,Proctor,Notes\nElm,4 seats,Ann Lee,quiet\nOak,2 seats,Bo Ek,loud', 'Elm IIII, Oak II', ''],
  ['Sala,Fileira,Nº de carteiras\nElm,1,3\n,2,2\nOak,1,4', 'Elm CCC/CC, Oak CCCC', ''],
  ['Birch,Elm\nB-01,E-01\nB-02,E-02\nB-03,\nB-04,', 'Birch CCCC, Elm CC', 'Each column'],
  ['Left,Right\nL1,R1\nL2,R2\nL3,R3\nL4,R4', 'file CC/CC/CC/CC', ''],
  ['x,x,x,,x,,desk\nx,x,x\nx,x,x', 'file CCC.C/CCC/CCC', 'E1 stands apart'],
  ['P1,Q1,R1,S1\nP2,Q2,R2,S2\nP3,Q3,R3,S3', 'file CCCC/CCCC/CCCC', ''],
  ['R1,A1,B1\nR2,A2,B2\nR3,A3,B3', 'file CC/CC/CC', ''],
  ['R1,S1,S2\nR2,S1,S2\nR3,S1,S2', 'file CC/CC/CC', 'repeat a label'],
  [
    'Room,Seats\nElm,approx. 3\nOak,2 max\nFir,4 (incl. 1 wheelchair)\nAsh,4 (2 for exams)',
    'Elm III, Oak II, Fir IIII',
    'on line 5 is not clear',
  ],
  [
    'Space,Theatre,Classroom,Exam\nElm Hall,90,40,3\nOak Room,30,20,2',
    'Elm Hall III, Oak Room II',
    'Check this guess',
  ],
  [
    'Room 1\nA1,A2\nB1,B2\n\nRoom 2\nA1\n\nRoom 3\nA1,A2\nB1,B2',
    'Room 1 CC/CC, Room 3 CC/CC',
    '"Room 2", below it',
  ],
  ['Room,Seats\nElm,٣\nOak,४\nFir,๒', 'Elm III, Oak IIII, Fir II', ''],
  ['Venue,Desk layout (rows x columns),Faculty\nElm,2 x 3,Arts', 'Elm CCC/CCC', ''],
  ['Salle,Étage,Nb de rangées,Tables par rangée\nB 12,RDC,2,3', 'B 12 CCC/CCC', ''],
  ['№,Аудиторія,Кількість парт,Місць за партою\n1,2,3,4\n1,104,3,2', '104 CC/CC/CC', 'benches'],
  ['Phòng,Số chỗ học,Số chỗ thi\nA2,6,3', 'A2 III', ''],
  ['אולם,שורה,ממושב,עד מושב\nאלון,א,1,3\n,ב,1,2', 'אלון CCC/CC', ''],
  ['Rang 2,5,6,7,HS\nRang 1,1,HS,3,4', 'file CCCC/CCCC', 'out of service'],
  ['A1,A2,A3,broken\nB1,B2,B3', 'file CCC/CCC', ''],
  ['1L,1R,,4L,4R,,7L,7R\n2L,2R,,5L,5R,,8L,8R', 'file CC.CC.CC/CC.CC.CC', ''],
  ['A1,A2,A3,A4\nB1,B2,B3,B4\nBALC1,BALC2,BALC3,BALC4', 'file CCCC/CCCC', 'left unread: A3'],
  [
    ',座位 1,座位 2,座位 3\n第1排,王一 ID1,王二 ID2,王三 ID3\n第2排,王四 ID4,王五 ID5,王六 ID6',
    'file CCC/CCC',
    'chart',
  ],
  ['1,BOŞ,2,,3,BOŞ,4\n5,BOŞ,6,,7,BOŞ,8', 'file C.C.C.C/C.C.C.C', 'read as floor'],
  [
    '1a,1b,1c,,2a,2b,2c\n1h,Table 1,1d,,2h,Table 2,2d\n1g,1f,1e,,2g,2f,2e',
    'file CCC.CCC/C.C.C.C/CCC.CCC',
    '"Table 1"',
  ],
  ['G14-PC01,G14-PC03,G14-PC06\nG14-PC02,G14-PC04,G14-PC07', 'file CCC/CCC', ''],
  ['Hub 1.10\nA1,A2\nB1,B2\n\nHub 1.12\nC1,C2\nD1,D2', 'Hub 1.10 CC/CC, Hub 1.12 CC/CC', 'a room of its own'],
  ['Room,Layout\nElm,2 rows of 3\nOak,1 by 2', 'Elm CCC/CCC, Oak CC', ''],
  ['Where,How many for exams\nElm,3 PCs\nOak,2', 'Elm III, Oak II', ''],
  ['Nama Ruang,Gedung,Jumlah Baris,Jumlah Kolom\nElm,B,2,3', 'Elm CCC/CCC', ''],
  [
    'Seat tag,x,y\nA-1,0,20\nA-2,600,0\nA-3,1200,25\nB-1,0,930\nB-2,650,900\nB-3,1300,935\nTotal,3750,2810',
    'file CCC/CCC',
    'by their labels',
  ],
  ['Single,,,x\nDouble,,,x,x,x\nTriple,,,x,x,x\nQuad,,,x,x,x', 'file CCC/CCC/CCC', 'left unread: D1'],
  [
    'Room\tSitting strength\nElm\t3\nOak\t2\nFir\t4\nAsh\t1\nYew\t2\n\nINSERT INTO room VALUES (1,3);',
    'Elm III, Oak II, Fir IIII, Ash I, Yew II',
    '',
  ],
  ['Block,Room,Seats\nA,Elm,3\nOak,2\nFir,4', 'Elm III', 'from lines 3, 4'],
  ['I. sor,1,2\nII. sor,1,2\nIII. sor,1,2', 'file CC/CC/CC', ''],
  ['Rowan,Ann,Bo,Cy\nRadu,Di,Ed,Flo\nSorin,Gus,Hal,Ivy', 'file CCCC/CCCC/CCCC', 'chart'],
  ['Room,Seats,,Room,Seats\nElm,2,,Oak,3', 'Elm II, Oak III', 'side by side'],
  [
    'Room,Floor,Seats\nElm,1,2\nOak,1,3\nYhteensä,,5\nFir,2,4\nEast wing total,2,4',
    'Elm II, Oak III, Fir IIII',
    '',
  ],
  ['Room,Seats\nElm,2\nOak,2\nFir,4', 'Elm II, Oak II, Fir IIII', ''],
  [
    ',Crypt,Library,Loft\nFloor,G,1,1\nExam desks,4,2,3\nClock,yes,no,no',
    'Crypt IIII, Library II, Loft III',
    '',
  ],
  [
    'Room 1\nRow 1: Ann, Bo\nRow 2: Cy, Empty\nRoom 2\nRow 1: Di, Ed\nRow 2: Flo, Gus',
    'Room 1 CC/CC, Room 2 CC/CC',
    'chart',
  ],
  ['Classroom: 8-B\nRow: 1\nA. Ann   B. Bo\nRow: 2\nA. Cy   B. Di', '8-B CC/CC', 'chart'],
  [
    'Room 1:\nRow 1, Col 1: Ann\nRow 1, Col 2: Bo\nRow 2, Col 1: Cy\nRoom 2:\nRow 1, Col 1: Di',
    'Room 1 CC/C, Room 2 C',
    '',
  ],
  ['Seat (0,0): Ann\nSeat (0,1): Bo\nSeat (1,0): Cy\nSeat (1,1): Di', 'file CC/CC', ''],
  ['{"Elm":{"A1":"Ann","A2":null},"Oak":{"A1":"Bo","B1":"Cy"}}', 'Elm CC, Oak C/C', ''],
  [
    'Space,Row,Seat\nLab 1,A,1\nLab 1,A,2\nLab 1,A,3\nLab 2,A,1\nLab 2,A,2\nLab 2,A,3',
    'Lab 1 CCC, Lab 2 CCC',
    '',
  ],
  ['Aula 1,1\nAula 1,2\nAula 1,3\nAula 1,4\nAula 1,5', 'Aula 1 IIIII', 'Check this guess'],
  ['Seat,Id\n1,7001\n2,7002\n1,7003\n2,7004', 'file II', 'several rooms'],
  ['Row 1 (front): 1, 2, 3\nRow 2: 4, 5, 6\nRow 3: 7, 8, 9', 'file CCC/CCC/CCC', ''],
  [
    'R1   [ BCT001 | BEI001 ]    [ BCT002 | BEI002 ]\nR2   [ BCT003 | BEI003 ]    [ BCT004 | BEI004 ]',
    'file CC.CC/CC.CC',
    '',
  ],
  [
    '<html><h4>Hall: Elm</h4><table><tr><td>A1</td><td>A2</td></tr></table><h4>Oak</h4><table><tr><td>B1</td><td>B2</td></tr></table>',
    'Elm CC, Oak CC',
    '',
  ],
  ['Row,Left,Centre,Right\nA,1,2,1\nB,2,4,2\nC,2,4,2', 'file .C|.CC.C/CC|CCCC|CC/CC|CCCC|CC', 'a block'],
  ['Room,Col2,Col1\nElm,1,2\nOak,1,1', 'Elm CC/C, Oak CC', 'in a column'],
  ['Room,Seat,Room capacity\nElm,1,4\nElm,2,4\nElm,3,4\nElm,4,4', 'Elm IIII', 'no rows'],
  ['seat_number,building\n1,A\n2,A\n3,B\n4,B', 'file IIII', 'several buildings'],
  ['Seat,Name,,Seat,Name\n1,Ann,,4,Di\n2,Bo,,5,Ed\n3,Cy,,6,Flo', 'file IIIIII', 'side by side'],
  [
    '<!--Rooms-->\n<a><room name="Elm" capacity="2"/><room name="Oak" capacity="3"/></a>',
    'Elm II, Oak III',
    '',
  ],
  ['Seat,Note\nA1,Room: cold\nA2,fine', 'file CC', ''],
  ['Seat,Note\nA1,a\nA2,b\nRoom 2\nA1,c', 'file CC, Room 2 C', ''],
])('%j', async (text, maps, warning) => {
  const reading = await readRooms(textFile(text));
  expect(mapsOf(reading)).toBe(maps);
  expect(reading.warnings.join(' ')).toEqual(warning ? expect.stringContaining(warning) : '');
});

test('a line that spreads into nothing is listed, and the columns that spread are lit', async () => {
  const { skipped, series, view } = await readRooms(
    textFile('Room,Row 1,Row 2\nElm,3,2\nOak,-,-\nTotal,3,2'),
  );
  expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '3 no seats are given',
    '4 a total',
  ]);
  expect(series).toEqual({ columns: [1, 2], label: 'Row length' });
  expect(view?.cells.filter(({ isLit }) => isLit).map(({ text }) => text)).toEqual(['Elm', '3', '2']);
});

test('captions still name the rooms after a column is chosen', async () => {
  const source = textFile('Room 1\nSeat,Side\nA1,L\nA2,R\nRoom 2\nA1,L\nA2,R');
  const { choices } = await readRooms(source);
  const columns = { ...choices.columns, row: null, seat: 0, type: 1 };
  expect(mapsOf(await readRooms(source, { columns }))).toBe('Room 1 LR, Room 2 LR');
});

test('counts that ask for too many seats are refused before they are made', async () => {
  const headings = Array.from({ length: 90 }, (_, index) => `Col ${index + 1}`);
  const lines = Array.from({ length: 400 }, (_, room) => [`R${room}x`, ...headings.map(() => 60)].join());
  await expect(readRooms(textFile([['Room', ...headings].join(), ...lines].join('\n')))).rejects.toThrow(
    'seats in all',
  );
});

test('a column of about half the capacity is pointed out, whatever its heading', async () => {
  const warningsOf = async (...others: number[]) =>
    (
      await readRooms(
        textFile(`Room,Seats,Spaced\n${others.map((other, index) => `R${index},60,${other}`).join('\n')}`),
      )
    ).warnings;
  expect(await warningsOf(30, 20, 25)).toEqual([expect.stringContaining('If "Spaced" has the seats')]);
  expect(await warningsOf(30, 20, 75)).toEqual([]);
});
