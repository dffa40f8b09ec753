interface Page {
  readonly title: string;
  /** A term, a text with LaTeX between dollar signs, and things to type. */
  readonly entries: readonly (readonly [string, string, ...string[]])[];
}

export const PAGES: readonly Page[] = [
  {
    title: 'The theorem',
    entries: [
      [
        'The sequence',
        "Start with $f_0 = p$ and its derivative $f_1 = p'$. Divide $f_0$ by $f_1$ and negate the remainder to get $f_2$. Go on with $f_1$ and $f_2$, and so on, until a member is constant or a division leaves nothing.",
      ],
      [
        'Sign changes',
        'Put a number $a$ into every member and write down the signs. Strike out the zeros. $V(a)$ is the number of times that the sign changes down the list.',
      ],
      [
        'Sturm’s theorem',
        '$V(a) - V(b)$ is the number of distinct real roots with $a < x \\le b$. For the whole line take $a = -\\infty$ and $b = \\infty$, where only the leading terms matter.',
      ],
      [
        'An example',
        'For $x^3 - 7x + 7$ the sequence goes on with $3x^2 - 7$, $2x - 3$ and $1$. The signs are ${-}\\,{+}\\,{-}\\,{+}$ at $-\\infty$ and ${+}\\,{+}\\,{+}\\,{+}$ at $\\infty$, so there are $3 - 0 = 3$ roots.',
      ],
      [
        'Why it works',
        "Where a middle member is zero, its two neighbours have opposite signs, so $V$ stays as it is. Just before a root, $p$ and $p'$ have opposite signs, and just after it they agree. So $V$ drops by one at each root, and nowhere else.",
      ],
      [
        'Scaling',
        'A member may be multiplied by any positive number. That is why books and programs print different sequences that are all right. A negative number spoils the count.',
      ],
      [
        'A root on an end',
        'A root at $b$ is counted, and a root at $a$ is not. Add or take away that one root to suit your interval.',
      ],
      [
        'Repeated roots',
        "The sequence then ends with the common factor of $p$ and $p'$, and each root is still counted once. At a repeated root every member is zero, so divide all of them by that factor first.",
      ],
      ['Gaps', 'The degree can fall by more than one in a step. The theorem holds all the same.'],
    ],
  },
  {
    title: 'The tabs',
    entries: [
      [
        'Graph',
        'An orange dot is a root, and a band is an interval with exactly one root. Grey dots are the turning points and the intercept. Point at the curve, or slide a finger along it, to read its coordinates: each is exact, or marked ≈ and correctly rounded. Drag to pan, and scroll or pinch to zoom; with Shift the wheel zooms the height. A dot with a number stands for that many roots: click it to spread them out. After a deep zoom the axis shows the distance from an exact centre.',
      ],
      [
        'Roots',
        'A root has its closed form beside it where there is a short one, such as $(1 + \\sqrt{5})/2$. Click a root for its minimal polynomial. Below the roots stand the factors with rational coefficients, and the number of roots that are not real.',
        'x^2 - x - 1',
        'x^4 - 10x^2 + 1',
      ],
      [
        'Sequence',
        'One row is a member and one column a power. Hatching marks a gap. On the right are the signs at the ends of the range, with a ring at each change. Click a member’s name to see the long division that made it, or “Show working” to see them all.',
      ],
      [
        'The three forms',
        'A member may be multiplied by any positive number. By hand leaves each remainder as the division gives it, Simplest has the smallest whole numbers, and Integer has determinants from Sylvester’s matrix. All three first clear any fractions in $p$. The tabs, Practice and the handouts follow your choice, except that a sequence with a parameter left in it is always Integer.',
      ],
      [
        'Signs',
        'The textbook table. Add points, or drag the probe along the graph and watch $V$ drop as it passes a root. “Plot the signs” gives each member a strip under the graph, and “Plot V” draws $V(x)$.',
      ],
      [
        'Bisection',
        'How the roots are separated. Each bar is an interval with its count. One that holds several roots is cut, until each holds one or none.',
      ],
      [
        'Matrix',
        'The remainders by row operations on a matrix of coefficients. Blue rows are being worked on, and the boxed entry is the pivot. At a step about minors, choose a coefficient to see its determinant and its sign.',
      ],
      [
        'Methods',
        'Fifteen ways to the same sequence, with the length of their numbers and their times. Methods whose numbers are equally long share a line.',
      ],
      [
        'Complex',
        'Every root in the complex plane, whatever the range. Drag to pan and scroll to zoom. A system is stable if all its roots lie in the shaded part: left of the imaginary axis in continuous time, inside the unit circle in discrete time. Simple roots on the boundary make it marginally stable. The counts are exact, and the sign changes behind them stand below.',
        's^3 + 2s^2 + 3s + 6',
      ],
      [
        'Stable gains',
        'With a parameter, the Complex tab gives the values for which the system is stable, and marks them on the slider. As you slide, the roots move along their paths.',
        's^3 + 6s^2 + 11s + 6 + K',
        'z^2 - z + K',
      ],
      [
        'Parameter',
        'Type a second letter, as in $x^3 - 3x + a$, and it becomes a parameter. The count can change only at the dashed critical values, and the table gives it for every case. Set a range to count only the roots in it, such as the positive ones.',
      ],
      [
        'More',
        "Beside Sequence, Matrix and Methods, it has the discriminant. A second polynomial $q$ typed there takes the place of $p'$, and gives their gcd and resultant.",
      ],
      [
        'Practice',
        'Under Learn. Work a drawn exercise or your own polynomial, step by step. Any positive multiple of a member is right, and Show this step works it out in the form that you chose. Your progress is kept.',
      ],
    ],
  },
  {
    title: 'What to type',
    entries: [
      [
        'Expressions',
        'Products need no sign, and brackets are multiplied out.',
        'x^3 - 7x + 7',
        '2(x+1)(x-3)^2',
        'x**5/5!',
      ],
      ['Numbers', 'Decimals are exact: 0.1 is one tenth.', '3/4', '0.25', '1,5', '2e-3', '½'],
      [
        'Equations',
        'The right side is taken away from the left, and a label is passed over.',
        '3x^2 = 15',
        'f(t) = t^2 - 2',
      ],
      [
        'Pasted text',
        'From a program, a spreadsheet, LaTeX, Word, a web page or a PDF. Prompts, comments and calls are taken off, and a range that the text states counts.',
        'x³ − 7·x',
        '\\frac{1}{2}x^{10} - 3',
        '=A1^2-2',
        'fsolve(x^3 - 2*x, x = 0..2)',
      ],
      [
        'Coefficients',
        'Highest power first, unless you choose the other reading.',
        '[1, 0, -7, 7]',
        '1 0 -2',
        '[-1000] + [300]*4',
      ],
      [
        'Sums and products',
        'Give the term, its index and both ends.',
        'sum(x^k/k!, k, 0, 7)',
        'product(x - k, k, 1, 20)',
        '\\sum_{k=0}^{5} x^k',
      ],
      [
        'Classical polynomials',
        'The degree comes first.',
        'chebyshevT(8, x)',
        'legendreP(5, x)',
        'hermiteH(4, x)',
        'laguerreL(3, x)',
      ],
      [
        'Matrices',
        'A square matrix stands for its characteristic polynomial, so the roots are its eigenvalues. Semicolons end the rows.',
        '[2 1; 1 3]',
        'det([1-x, 2; 3, 4-x])',
      ],
      [
        'Roots and π',
        'Coefficients and the ends of the range may be irrational. The answer is still exact.',
        'x^2 - 2√3x + 3',
        'pi x^2 = 10',
        'x^2 = 10^(-4.745)',
      ],
      [
        'Fractions',
        'The unknown may stand in a denominator. A value that makes one zero is excluded, even where it cancels.',
        'x + 1/x = 3',
        '(x^2 - 4)/(x - 2) = 0',
      ],
      [
        'Inequalities',
        'The answer is the set of solutions. The graph marks it on the axis, and Signs has the chart that proves it.',
        'x^3 - x > 0',
        '1 < x^2 <= 4',
        '1/x != 2',
      ],
      [
        'A parameter',
        'One more letter. It cannot be e, E, i, I or j, which may mean Euler’s number or the imaginary unit.',
        'x^3 - 3x + a',
        'k t^2 + t + 1',
      ],
      [
        'Files',
        'Open or drop a text file with one polynomial a line, or a CSV or xlsx table of polynomials or coefficients. If it can be read in more than one way, you are asked first. “How the file is read…”, under File, shows each column’s role, and lets you change it.',
      ],
      [
        'Check the reading',
        'The line under the box shows what you typed, typeset, and then what it comes to. Where there was a choice, or something seems lost, a note says so, and one click gives the other reading.',
      ],
    ],
  },
  {
    title: 'Keys',
    entries: [
      [
        'Anywhere',
        'Tab reaches every control. F1 opens this help, F5 turns presentation on or off, and Esc cancels what is running. On a Mac, Ctrl is ⌘.',
      ],
      [
        'Documents',
        'Ctrl+Z undoes and Ctrl+Shift+Z redoes. Ctrl+O opens, Ctrl+S saves, and Ctrl+E exports the sequence.',
      ],
      [
        'On the graph',
        '← and → trace the curve, and Page Up and Page Down jump to the next root, turning point or intercept. Shift with an arrow pans, + and − zoom, ↑ and ↓ zoom the height, and 0 shows all roots.',
      ],
      ['Steps', '← and → step through Bisection and Matrix. Home and End go to the first and the last step.'],
      ['Probe and slider', '← and → move by one step, and Page Up and Page Down by ten.'],
      ['The divider', '↑ and ↓ share the height between the graph and the tabs.'],
    ],
  },
];
