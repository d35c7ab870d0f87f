/** A decision tree. */
export interface Tree {
  readonly title: string;
}
