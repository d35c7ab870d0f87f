/** The time to print in output. `SOURCE_DATE_EPOCH` fixes it, so that builds can be reproduced. */
export function currentTime(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
}

/** The width of the terminal, if standard output is one. */
export function terminalColumns(): number | undefined {
  return process.stdout.isTTY ? process.stdout.columns : undefined;
}
