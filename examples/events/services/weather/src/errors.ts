import { ApiError } from 'orrery/subgraph';

export function unknownPlace(): ApiError {
  return new ApiError('UNKNOWN_PLACE', {
    en: 'No place of this name is known.',
    de: 'Ein Ort dieses Namens ist nicht bekannt.',
  });
}

/** The cause goes to the log, and not to the client. */
export function weatherUnavailable(cause: unknown): ApiError {
  return new ApiError(
    'WEATHER_UNAVAILABLE',
    { en: 'The weather cannot be fetched at the moment.', de: 'Das Wetter lässt sich gerade nicht abrufen.' },
    { cause },
  );
}
