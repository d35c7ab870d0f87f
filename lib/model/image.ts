export interface Image {
  readonly mediaType: 'image/png' | 'image/jpeg';
  readonly bytes: Uint8Array;
  /** In pixels, which SPSS shows at 96 to the inch. */
  readonly width: number;
  readonly height: number;
}
