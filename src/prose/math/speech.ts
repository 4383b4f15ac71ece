// A formula as a person would read it aloud, for the PDF's alt text.
import type { Atom, MathNode } from './nodes.ts';

/** A table of words from entries such as "≤ is at most", which are separated by commas. */
const wordsBySign = (entries: string): Record<string, string | undefined> =>
  Object.fromEntries(entries.split(/,\s+/).map((entry) => entry.trim().split(/ (.*)/)));

const GREEK = wordsBySign(`α alpha, β beta, γ gamma, δ delta, ε epsilon, ζ zeta, η eta, θ theta, ι iota, κ kappa,
  λ lambda, μ mu, ν nu, ξ xi, ο omicron, π pi, ρ rho, σ sigma, τ tau, υ upsilon, φ phi, χ chi, ψ psi, ω omega`);
const SIGNS = wordsBySign(`+ plus, − minus, ± plus or minus, ∓ minus or plus, × times, ⋅ times, ÷ divided by, / over,
  = equals, ≠ is not equal to, ≈ is about, ≡ is identical to, ∝ is proportional to, ∼ tilde, < is less than,
  > is greater than, ≤ is at most, ≥ is at least, ∈ in, ∉ not in, ⊂ subset of, ⊆ subset of, ∪ union, ∩ intersection,
  ∖ without, ∅ the empty set, ∀ for all, ∃ there exists, → to, ⇒ implies, ⟹ implies, ⇔ if and only if,
  ⟺ if and only if, ⊥ is orthogonal to, ⊤ transpose, ∣ given, | bar, ‖ double bar, ∂ partial, ∇ gradient of,
  ∞ infinity, ! factorial, % percent, ′ prime, ∗ star, † dagger, ∘ circle, … and so on, ⋯ and so on, ( open paren,
  ) close paren, [ open bracket, ] close bracket, { open brace, } close brace, ⟨ open angle, ⟩ close angle,
  ⌊ floor of, ⌋ end floor, ⌈ ceiling of, ⌉ end ceiling`);
const ACCENTS = wordsBySign('^ hat, ˆ hat, ˉ bar, ‾ bar, ~ tilde, ˜ tilde, ˙ dot, ¨ double dot, \u20d7 vector');
const OPERATORS = wordsBySign(`∑ sum, ∏ product, ∫ integral, ∬ double integral, ∮ contour integral, ⋃ union,
  ⋂ intersection, max maximum, min minimum, lim limit`);
const POWERS = wordsBySign('2 squared, 3 cubed, prime prime, star star, dagger dagger, transpose transpose');

const lookUp = (words: Record<string, string | undefined>, key: string): string | undefined =>
  Object.hasOwn(words, key) ? words[key] : undefined;

function atom({ role, text }: Atom): string {
  if (role === 'text' || role === 'number') return text;
  // Normalizing gives the variants of a Greek letter, such as ϕ, its usual code.
  const letter = text.normalize('NFKC');
  const greek = lookUp(GREEK, letter.toLowerCase());
  if (greek) return letter === letter.toLowerCase() ? greek : `capital ${greek}`;
  const operator = lookUp(OPERATORS, text);
  return operator ? `the ${operator} of` : (lookUp(SIGNS, text) ?? letter);
}

/** Nodes after the word that opens them. If there are several, the listener is also told where they end. */
const closed = (opening: string, nodes: MathNode[], name: string): string =>
  `${opening} ${speak(nodes)}${nodes.length > 1 ? `, end ${name},` : ''}`;

function scripts({ base, sub, sup }: MathNode & { type: 'scripts' }): string {
  const [head] = base;
  const operator = base.length === 1 && head.type === 'atom' && lookUp(OPERATORS, head.text);
  if (operator) {
    const lower = sub ? `${sup ? 'from' : operator === 'limit' ? 'as' : 'over'} ${speak(sub)}` : '';
    return `the ${operator} ${lower} ${sup ? `to ${speak(sup)}` : ''} of`;
  }
  const upper = sup && (lookUp(POWERS, speak(sup)) ?? closed('to the power', sup, 'power'));
  return `${speak(base)} ${sub ? closed('sub', sub, 'sub') : ''} ${upper ?? ''}`;
}

function mathNode(node: MathNode): string {
  switch (node.type) {
    case 'atom':
      return atom(node);
    case 'space':
    case 'rule':
    case 'phantom':
      return '';
    case 'newline':
      return ';';
    case 'group':
    case 'styled':
      return speak(node.body);
    case 'enclosed':
      return node.notation.join().includes('strike')
        ? closed('crossed out', node.body, 'crossed out')
        : speak(node.body);
    case 'fraction': {
      const [over, under] = [speak(node.over), speak(node.under)];
      if (!node.bar) return `${over} choose ${under}`;
      const isShort = node.over.length === 1 && node.under.length === 1;
      return isShort ? `${over} over ${under}` : `the fraction ${over}, over ${under}, end fraction,`;
    }
    case 'root':
      return closed(node.index ? `root ${speak(node.index)} of` : 'the square root of', node.body, 'root');
    case 'scripts':
      return scripts(node);
    case 'accent':
      return `${speak(node.body)} ${lookUp(ACCENTS, node.mark) ?? ''}`;
    case 'fenced':
      return `${lookUp(SIGNS, node.open) ?? node.open} ${speak(node.body)} ${lookUp(SIGNS, node.close) ?? node.close}`;
    case 'array':
      return node.rows.map((cells, i) => `row ${i + 1}: ${cells.map(speak).join(' ')}`).join('; ');
  }
}

/** Nodes in words, such as "x sub m is at most 2 over 3". */
export function speak(nodes: MathNode[]): string {
  // KaTeX gives the word in \mathrm{net} a letter at a time.
  const isUpright = (node?: MathNode): boolean =>
    node?.type === 'atom' && node.role === 'name' && node.variant === 'normal' && /^[a-z]$/i.test(node.text);
  return nodes
    .map((node, i) => (isUpright(node) && isUpright(nodes[i - 1]) ? '' : ' ') + mathNode(node))
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/,? ([,;.])(?= |$)/g, '$1')
    .replace(/,? ?$/, '')
    .trim();
}
