/** `null` is missing. */
export type Datum = number | string | null;

/** Plain rectangular data, such as a chart's cases or the values of its marks. */
export interface DataFrame {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Datum[])[];
}
