// The one list of a policy's levers. Every page's script loads this file, so it imports only types.
import type { InputSpec } from '../calibration/fields.ts';

/** A corner of an administrative demand curve, in MW and $/MW-month. */
export interface CurvePoint {
  quantity: number;
  price: number;
}

/** A market's rules. The paper has θ and κ alone; the rest are our extension, and only for the first market. */
export interface Policy {
  /** θ: the MW that they must build for each MW of load. */
  theta: number;
  /** κ: the share of their load that counts as firm. */
  kappa: number;
  /** θf: the MW that they must build for each MW of firm load. */
  thetaFirm?: number;
  /** φ, in $/MW-month. With it they choose how much load is curtailable, up to 1 − κ; without it, all of that is. */
  curtailmentCost?: number;
  /** The MW of grid entry that the operator sets out to contract for. */
  backstop?: number;
  /** The most that the backstop pays, in $/MW-month. Without it there is no limit. */
  backstopPrice?: number;
  /** s: the share of the pipeline that the rules on data centers reach. The rest pays the auction's price. */
  coverage?: number;
  /** Replaces the market's administrative curve. */
  demandCurve?: CurvePoint[];
}

/** The numbers in a policy. */
export type LeverName = Exclude<keyof Policy, 'demandCurve'>;

/** A number that a policy sets, and what each interface calls it. */
export interface Lever extends InputSpec {
  /** Its key in a policy. */
  name: LeverName;
  /** Its flag in `solve`: the name, with hyphens. */
  flag: string;
  help: string;
  /** Its key in the explorer's address, and the name of its field there. */
  addressKey: string;
  /** Its key in the JSON and CSV of `solve`, where that is not its name. */
  recordKey?: 'backstopTarget';
  /** The value at which it does nothing. A limit has none. */
  default?: number;
  /** What comes before its value in the description of a run. */
  phrase: string;
  /** Set on the paper's levers, which every run states and any market may have. */
  inPaper?: boolean;
  /** The lever without which it means nothing, and the error for giving it alone. */
  needs?: { lever: LeverName; cause: string };
}

const SHARE = { unit: '', example: '0.8', allowed: [0, 1] } as const;
const PRICE = { unit: '$/MW-month', allowed: [0, 1e7] } as const;

/** In the order of flags, fields and columns. One with no unit is a share, and `solve` can sweep it. */
export const LEVERS: readonly Lever[] = [
  {
    name: 'theta',
    flag: '--theta',
    addressKey: 'theta',
    label: 'Mandate θ',
    help: 'the first market’s mandate',
    phrase: ', θ = ',
    ...SHARE,
    default: 0,
    inPaper: true,
  },
  {
    name: 'kappa',
    flag: '--kappa',
    addressKey: 'kappa',
    label: 'Firm share κ',
    help: 'the first market’s firm share',
    phrase: ', κ = ',
    ...SHARE,
    default: 1,
    inPaper: true,
  },
  {
    name: 'thetaFirm',
    flag: '--theta-firm',
    addressKey: 'theta_firm',
    label: 'Mandate θf on firm load alone',
    help: 'the first market’s mandate on firm load alone',
    phrase: ', θf = ',
    ...SHARE,
    default: 0,
  },
  {
    name: 'curtailmentCost',
    flag: '--curtailment-cost',
    addressKey: 'curtailment_cost',
    label: 'Cost of curtailing φ',
    help: 'what curtailable load costs, which makes it a choice',
    phrase: ', φ = ',
    ...PRICE,
    example: '1225 $/MW-month',
    default: 0,
  },
  {
    name: 'backstop',
    flag: '--backstop',
    addressKey: 'backstop',
    recordKey: 'backstopTarget',
    label: 'Backstop target',
    help: 'grid entry that the operator contracts for',
    phrase: ', a backstop of ',
    unit: 'MW',
    example: '8720 MW',
    allowed: [0, 1e7],
    usual: [20, 1e6],
    default: 0,
  },
  {
    name: 'backstopPrice',
    flag: '--backstop-price',
    addressKey: 'backstop_price',
    label: 'Its price limit',
    help: 'the most that the backstop pays',
    phrase: ' at up to ',
    ...PRICE,
    example: '13336 $/MW-month',
    usual: [100, 500_000],
    needs: { lever: 'backstop', cause: 'A price limit needs a target.' },
  },
  {
    name: 'coverage',
    flag: '--coverage',
    addressKey: 'coverage',
    label: 'Coverage s',
    help: 'the share of the first market’s pipeline that its policy reaches',
    phrase: ', s = ',
    ...SHARE,
    example: '0.5',
    default: 1,
  },
];

/** θ and κ. */
export const PAPER_LEVERS = LEVERS.filter(({ inPaper }) => inPaper);

/** The others: our additions, which only the first market may have. */
export const ADDED_LEVERS = LEVERS.filter(({ inPaper }) => !inPaper);

/** The lever of a name. */
export function leverNamed(name: LeverName): Lever {
  return LEVERS.find((lever) => lever.name === name) as Lever;
}

/** The flag that sets one of the paper's levers in another market. */
export const neighborFlag = ({ flag }: Lever): string => `${flag}-of`;

/** The address key that sets one of them in the neighbor. */
export const neighborKey = ({ addressKey }: Lever): string => `${addressKey}_b`;

/** The levers that a policy states, each with its value. */
export function leversOf(policy: Policy, levers = LEVERS): [Lever, number][] {
  return levers.flatMap((lever) => (policy[lever.name] === undefined ? [] : [[lever, policy[lever.name] as number]]));
}
