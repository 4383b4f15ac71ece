import { expect, test } from 'vitest';
import { readFormula } from '../../../src/prose/math/formula.ts';
import { speak } from '../../../src/prose/math/speech.ts';
import { FORMULAS } from '../../helpers/formulas.js';

const spoken = (tex) => speak(readFormula(tex, true).nodes);

test.each([
  ['y_m = \\theta_m \\, d_m', 'y sub m equals theta sub m d sub m'],
  ['\\hat\\kappa \\le \\bar d', 'kappa hat is at most d bar'],
  ['\\frac{a+b}{c} - \\frac12', 'the fraction a plus b, over c, end fraction, minus 1 over 2'],
  ['e^{-x} + x^2', 'e to the power minus x, end power, plus x squared'],
  ['x^23', 'x squared 3'],
  ['\\sum_m Q_m', 'the sum over m of Q sub m'],
  ['\\int_0^Q P \\, dq', 'the integral from 0 to Q of P d q'],
  ['\\max_d V(d)', 'the maximum over d of V open paren d close paren'],
  ["V_m' \\ne \\Pi", 'V sub m prime is not equal to capital pi'],
  ['\\sqrt{a+1}', 'the square root of a plus 1, end root'],
  ['\\text{gain} > 1{,}000.5', 'gain is greater than 1,000.5'],
  ['\\begin{aligned} a &= 1 \\\\ b &= 2 \\end{aligned}', 'row 1: a equals 1; row 2: b equals 2'],
  ['a \\phantom{b} \\mathrm{net} \\operatorname{constructor}', 'a net constructor'],
])('%s is read as “%s”', (tex, words) => expect(spoken(tex)).toBe(words));

test('everyday formulas are read in words, with no mathematical sign left over', () => {
  expect(FORMULAS.map(([tex]) => spoken(tex)).filter((words) => !/^[ -~]+$/.test(words))).toEqual([]);
});
