/** A browser does not tell which paper its printer has. */
export function systemPaperName(): string | undefined {
  return undefined;
}
