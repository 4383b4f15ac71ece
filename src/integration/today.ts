/** Today in UTC, or the day of SOURCE_DATE_EPOCH if that is set. */
export function today(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  return new Date(/^\d{1,11}$/.test(epoch) ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, 10);
}
