/** The gateway sends the `location` with the key, because of `@requires`. */
export interface VenueModel {
  readonly id: string;
  readonly location: string;
}

export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}
