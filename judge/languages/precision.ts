/** How far a language's readings of space can be trusted. */
export interface Precision {
  /** Two readings of calls that hold the same may differ by this. */
  readonly noiseBytes: number;
  /** This much of a reading may be the runtime's own. */
  readonly floorBytes: number;
  /** The length of input up to which readings must stay level for space to be constant. */
  readonly longest: number;
}
