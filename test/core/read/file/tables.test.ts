import { describe, expect, test } from 'vitest';
import { CUBIC, DECIMALS, DOUBLE, listOf, meanings, names, QUINTIC, SQUARE } from './meanings';

const CLEAR = {
  'written out': [
    ['sep=|\nName|Polynomial\nA|x^3 - 7x + 7', [CUBIC]],
    ['sep=:\nName:Polynomial\nA:x^3 - 7x + 7', [CUBIC]],
    ['| name | polynomial |\n|---|---|\n| A | x^3 - 7x + 7 |', [CUBIC]],
    ['Question,Answer\nx^3-7x+7,3', [CUBIC]],
    ['Nr;Aufgabe;Punkte\n2;x^3-7x+7;4', [CUBIC]],
    ['#,polynomial\n1,x^2-2', [SQUARE]],
    ['1,x^3 - 7x + 7\n2,2x^5 - 3x^4 - 3', [CUBIC, QUINTIC]],
    ['A,x^2-2,easy\nB,x^3-7x+7,hard', [SQUARE, CUBIC]],
    ['x^2-2\t2\nx^3-7x+7\t3', [SQUARE, CUBIC]],
    ['x^2-2,,\nx^3-7x+7,,', [SQUARE, CUBIC]],
    ['polynomial\n0,5x^2 - 1,25', [DECIMALS]],
    ['0,5x^2 - 1,25\nx^2 - 1,25', [DECIMALS, 'x^2 - 5/4']],
    ['name,polynomial,derivative,roots\nA,x^2-2,2x,"[-1.41, 1.41]"', [SQUARE]],
    ['name,coefficients\nA,"[1, 0, -7, 7]"\nB,1 0 -2', [CUBIC, SQUARE]],
    ['A,[1, 0, -7, 7]\nB,[1, 0, -2]', [CUBIC, SQUARE]],
    ['name,polynomial\nA,x\nB,x^2-2', ['x', SQUARE]],
    ['name,polynomial\nA,5', ['5']],
    ['Polynomials\nA;x^2-2', [SQUARE]],
    [',Aufgabe\n0,x^2-2', [SQUARE]],
    ['name,degree,polynomial\nf0,2,f0 = x^2 - 2\ngcd,0,gcd = 1', [SQUARE, '1']],
    ['Name:,Zoë\nClass:,7\n\nname,polynomial\nA,x^2-2', [SQUARE]],
  ],
  'headed by powers': [
    ['1,x,x²,x³\n7,-7,,1\n,,,\n-5/4,,0.5,', [CUBIC, DECIMALS]],
    ['name,x^2 coefficient,linear,constant term\nq,0.5,0,-1.25', [DECIMALS]],
    ['id,t^2,const\n1,1,-2', ['t^2 - 2']],
    ['ax^2,bx,c\n1,0,-2', [SQUARE]],
    ['x3,x2,x,1\n1,0,-7,7', [CUBIC]],
    ['a0,a1,a2,a3\n7,-7,0,1', [CUBIC]],
    ['name,n,a2,a1,a0\nA,2,1,0,-2', [SQUARE]],
    [',beta0,beta1,beta2\n0,-2,0,1', [SQUARE]],
    ['const,x1,x2\n-2,0,1', [SQUARE]],
    ['intercept,b1,b2\n-2,0,1', [SQUARE]],
    ['"","x.3","x.2","x","X1"\n"1",1,0,-7,7', [CUBIC]],
    ['x_3,x_2,x,x1\n1,0,-7,7', [CUBIC]],
    ['"(Intercept)","x","I(x^2)"\n-2,0,1', [SQUARE]],
    ['X.Intercept.,x,I.x.2.\n-2,0,1', [SQUARE]],
    ['name,3,2,1,0\nA,1,0,-7,7', [CUBIC]],
    ['polynomial,x^2,x,1\nP1,1,0,-2\nP2,1,0,-3', [SQUARE, 'x^2 - 3']],
    ['x^2,x,1\n1,,-2 1/4\n+1,−0,1e1', ['x^2 - 9/4', 'x^2 + 10']],
    ['x^2,x,1\n1,0,2^10\n1,0,-2\nTotal,0,1022', ['x^2 + 1024', SQUARE]],
  ],
  'headed by places': [
    ['a,b,c\n0.5,0,-1.25', [DECIMALS]],
    ['c,a,b\n-2,1,0', [SQUARE]],
    ['Q,a,b,c,points\nq,1,-3,,5', ['x^2 - 3x']],
    ['a,b,c,x1,x2\n1,0,-2,-1.41,1.41', [SQUARE]],
    ['"","V1","V2","V3"\n"1",0.5,0,-1.25', [DECIMALS]],
    ['"V1" "V2" "V3"\n"1" 0.5 0 -1.25', [DECIMALS]],
    ['"V1","V2","V3"\n"1",0.5,0,-1.25', [DECIMALS]],
    ['"","X1","X2","X3","X4"\n"1",1,0,-7,7\n"2",1,0,-2,NA', [CUBIC, SQUARE]],
    [',0,1,2\n0,0.5,0,-1.25', [DECIMALS]],
    [',0,1,2,3\n0,1,0,-7,7.0\n1,1,0,-2,', [CUBIC, SQUARE]],
    ['   0  1  2  3\n0  1  0 -7  7\n1  1  0 -3  2', [CUBIC, DOUBLE]],
    ['     [,1] [,2] [,3] [,4]\n[1,]    1    0   -7    7\n[2,]    1    0   -3    2', [CUBIC, DOUBLE]],
    ['p1,p2,p3\n1,0,-2', [SQUARE]],
    ['name,coefficients\nA,1,0,-7,7\nB,1,0,-2', [CUBIC, SQUARE]],
    ['degree,coefficients,,,\n3,1,0,-7,7\n2,1,0,-2,', [CUBIC, SQUARE]],
  ],
  'with a header in a comment, or in two rows': [
    ['# a0,a1,a2,a3\n7,-7,0,1', [CUBIC]],
    ['# a0 a1 a2 a3\n7.0e+00 -7.0e+00 0.0e+00 1.0e+00', [CUBIC]],
    ['# x^2, x, 1\n1 0 -2', [SQUARE]],
    ['# my three numbers\n1 0 -2', [SQUARE]],
    [',coefficients,,\nname,1,x,x^2\nA,-2,0,1', [SQUARE]],
    ['name,coefficients,,\n,1,x,x^2\nA,-2,0,1', [SQUARE]],
    ['name,a,b,c\n,1,x,x^2\nA,-2,0,1', [SQUARE]],
    ['name,power,,\n,2,1,0\nA,1,0,-2', [SQUARE]],
    ['name,x^2,x,1\n,(m/s^2),(m/s),(m)\nA,1,0,-2', [SQUARE]],
    [',coef,coef,coef\n,1,x,x^2\npoly,,,\nA,-2,0,1', [SQUARE]],
    ['x^2,x,1\n1,0,-2\n\n1,x,x^2,x^3\n7,-7,0,1', [SQUARE, CUBIC]],
  ],
  'with no header': [
    ['1,,-7,7\n1,0,-3,2', [CUBIC, DOUBLE]],
    ['1,0,-7,7\n1,0,-2,\n2,-1,,', [CUBIC, SQUARE, '2x - 1']],
    ['1,0,-7,7\n,1,0,-2', [CUBIC, SQUARE]],
    ['1,-3,2\n2,1,-1', ['x^2 - 3x + 2', '2x^2 + x - 1']],
    ['1,2,3,4\n1,0,-7,7', ['x^3 + 2x^2 + 3x + 4', CUBIC]],
    ['First,1,0,-7,7\nSecond,0.5,0,-1.25', [CUBIC, DECIMALS]],
    ['a,1,0,-7,7\nb,1,0,-3,2\nc,0,1,0,-2', [CUBIC, DOUBLE, SQUARE]],
    ['Cubic,1,0,-7,7\nQuadratic,1,0,-2', [CUBIC, SQUARE]],
    ['1,A,1,0,-7,7\n2,B,1,0,-2', [CUBIC, SQUARE]],
    ['1,0,-7,7,three roots\n1,0,-3,2,double root', [CUBIC, DOUBLE]],
    ['3\n1 0 -7 7\n2\n1 0 -2', [CUBIC, SQUARE]],
    ['0,5;0;-1,25', [DECIMALS]],
    ['0,5 0 -1,25', [DECIMALS]],
    ['x^2 - 2\n1,0,-7,7\n1,0,-3,2', [SQUARE, CUBIC, DOUBLE]],
    ['[[1, 0, -7, 7], [1, 0, -2]]', [CUBIC, SQUARE]],
  ],
  'down a column': [
    ['1.0e+00\n0.0e+00\n-7.0e+00\n7.0e+00\n', [CUBIC]],
    ['coefficients\n1\n0\n-2', [SQUARE]],
    ['"x"\n1\n0\n-2', [SQUARE]],
    ['"","x"\n"1",1\n"2",0\n"3",-2', [SQUARE]],
    ['power,coefficient\n3,1\n1,-7\n0,7', [CUBIC]],
    ['coefficient;degree\n0,5;2\n-1,25;0', [DECIMALS]],
    ['k,a_k\n0,-2\n1,0\n2,1', [SQUARE]],
    ['power,p,q\n3,1,\n2,0,1\n1,-7,0\n0,7,-2', [CUBIC, SQUARE]],
    ['name,power,coefficient\nA,2,1\nA,0,-2\nB,3,1\n,1,-7\n,0,7', [SQUARE, CUBIC]],
    ['term,estimate,std.error\n(Intercept),-2,0.1\nx,0,0.2\nI(x^2),1,0.3', [SQUARE]],
    ['x^2,1\nx,0\n1,-2', [SQUARE]],
    ['a0,-2\na1,0\na2,1', [SQUARE]],
    ['a,1\nb,0\nc,-2', [SQUARE]],
    ['a = 1\nb = 0\nc = -2', [SQUARE]],
    ['a[0] = -2;\na[1] = 0;\na[2] = 1;', [SQUARE]],
    ['x^2: 1\nx: 0\n1: -2', [SQUARE]],
    ['name,A,B\nx^3,1,0\nx^2,0,1\nx,-7,0\n1,7,-2', [CUBIC, SQUARE]],
  ],
  'with ranges': [
    ['name,x^2,x,1,lower,upper\nA,1,0,-2,0,2\nB,1,0,-2,,0', [`${SQUARE} in [0, 2]`, `${SQUARE} in (, 0]`]],
    ['polynomial;from;to\nx^2-2;0,5;inf', [`${SQUARE} in [0.5, )`]],
    ['polynomial,interval\nx^2-2,"(0,2]"\nx^2-2,[0,2)\nx^2-2,', [`${SQUARE} in (0, 2]`, `${SQUARE} in [0, 2)`, SQUARE]],
    ['polynomial,range\nx^2-2,"in (0, inf) for a = 2"', [`${SQUARE} in (0, )`]],
    ['polynomial,domain\nx^2-2,0 < x <= 2\nx^2-2,1..3', [`${SQUARE} in (0, 2]`, `${SQUARE} in [1, 3]`]],
  ],
  'with other columns': [
    ['name,weight,x^2,x,1,date,note\nA,"1,5",1.125,0,-2,2024-01-02,#REF!', ['(9/8)x^2 - 2']],
    ['name,x^2,x,1,Punkte,R^2\nA,1,0,-2,4,0.99', [SQUARE]],
    ['x^2,x,1,\n1,0,-2,check this', [SQUARE]],
  ],
  'with marks in their numbers': [
    ['name;x;1\nA;1,250;-1', ['(5/4)x - 1']],
    ['x,1\n0.5,"-1,250"', ['(1/2)x - 1250']],
    ['x;1\n1.234,5;-1.000', ['(2469/2)x - 1000']],
    ["x\t1\n1'000\t1\u00a0250", ['1000x + 1250']],
  ],
};

describe.each(Object.entries(CLEAR))('tables %s', (_, cases) =>
  test.each(cases)('%j', async (content, expected) => expect(await meanings(content)).toEqual(expected)),
);

test.each([
  '"","V1","V2","V3"\n"1",-2,0,1',
  'a,b,c\n-2,0,1',
  '-2,0,1',
  '-2\n0\n1',
  'name,polynomial\nA,"[-2, 0, 1]"',
  'x^2,x,1\n1,0,-2',
])('the order that is chosen holds for places, and not for powers, in %j', async (content) =>
  expect(await meanings(content, { order: 'ascending' })).toEqual([SQUARE]),
);

test('names and powers with no coefficients are no polynomials', () =>
  expect(listOf('poly,power\nP,2\nP,0\nQ,1')).rejects.toThrow(/names no column/));

test('a bad row is marked with its line and cause, and the rest are read', async () => {
  const rows = [
    '"two\nlines",1,2',
    'B,#DIV/0!,2',
    'C,Jan-02,1',
    'D,1,2,3',
    'E,,',
    'F,5%,1',
    'G,NA,1',
    'H,"1,1',
    'I,1,-1',
  ];
  expect(await meanings(['name,x,1', ...rows].join('\n'))).toEqual([
    'x + 2',
    'line 4: The cell B4 holds the error #DIV/0! in place of a value.',
    expect.stringMatching(/^line 5: .*date/),
    expect.stringMatching(/^line 6: .*more cells/),
    expect.stringMatching(/^line 7: .*no polynomial/),
    expect.stringMatching(/^line 8: .*not a plain number/),
    expect.stringMatching(/^line 9: .*not a plain number/),
    expect.stringMatching(/^line 10: .*quotation mark/),
    'x - 1',
  ]);
});

test.each([
  ['#N/A,0,-1\n1,0,-2', [/^line 1: .*error/, SQUARE]],
  ['1,0,-2\n1,0,02-Jan\n1,0,(7)\n1,0,k', [SQUARE, /date/, /not a plain/, /not a plain/]],
  ['1,0,-1,000\n1,0,-2', [/thousands/, SQUARE]],
  ['x^2,x,1\n1,0,-2\nx^2-3,,', [SQUARE, /not a plain/]],
  ['x^2 - 2\n#REF!', [SQUARE, /error #REF!/]],
  ['1\n0\n\n-2\n5', [/Row 3 is empty/]],
  ['power,coefficient\n2,1\n0,-2\n2,3', [/power 2 comes again/]],
  ['polynomial,range\nx^2-2,"[0,1]"\nx^2-2,wide', [`${SQUARE} in [0, 1]`, /not a range/]],
])('nothing vanishes from %j', async (content, expected) =>
  expect(await meanings(content)).toEqual(expected.map((e) => (e instanceof RegExp ? expect.stringMatching(e) : e))),
);

test.each([
  ['name,x,1\nA,1,2\n,1,3', ['A', 'Row 3']],
  ['x^2 - 2\nb) x\nLast: x', ['Line 1', 'b', 'Last']],
  ['power,p,q\n1,1,1\n0,2,3', ['p', 'q']],
  ['First,1,0,-7,7\nSecond,1,0,-2', ['First', 'Second']],
])('the names in %j', async (content, expected) => expect(await names(content)).toEqual(expected));

test.each([
  ['name,x,1,points\nq,1,2,5', /“points” is not read/],
  ['a0,a1\n1,2', /numbers are read as powers/],
  ['x,1\n1,1.23457E+11', /rounded/],
])('a choice about %j is said', async (content, note) =>
  expect((await listOf(content)).notes).toEqual([expect.stringMatching(note)]),
);
