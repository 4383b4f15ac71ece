import { say, type Phrase, type Results } from 'capacity-report/exhibits';

/** The few things that a reader must know before the findings, in plain words. */
export function lead({ a, b }: Results): Phrase {
  return say`We test two rules for new data centers in ${a}: a mandate to bring their own power plants, and a credit for
    promising to use less in an emergency. New plants there and next door in ${b} draw on one supply of equipment.`;
}
