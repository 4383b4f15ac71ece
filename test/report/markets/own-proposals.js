// An author's own content/proposals.yaml, written as in cases.js.
import { EXAMPLES, SHIPPED } from '../../helpers/proposals.js';

const only = (...ids) => Object.fromEntries(ids.map((id) => [id, SHIPPED[id]]));

export const OWN_PROPOSALS = {
  'the example’s proposals, on 2027/28': { records: { ...SHIPPED, ...EXAMPLES }, proposals: '2027-28' },
  'only proposals that pay for plants': { records: only('backstop', 'no-collar') },
  'only a proposal that loses': { records: only('mandate') },
  'a duty to pause, and no offer to match it': { records: only('connect-and-manage', 'flexibility') },
  'shipped ids with other terms': {
    records: {
      'connect-and-manage-half': { name: 'Most of them', must: 'build or pause', covers: '90%' },
      'connect-and-manage': { name: 'Build', must: 'build' },
      mandate: { name: 'A narrow mandate', must: 'build', covers: '10%' },
      backstop: { name: 'A small backstop', backstop: { price_limit: '400 $/MW-day', target: '1000 MW' } },
      'no-collar': { name: 'No floor', floor: 'none' },
    },
  },
  'no proposals': { records: {} },
};
