export function currentTime(): Date {
  return new Date();
}

export function terminalColumns(): number | undefined {
  return undefined;
}
