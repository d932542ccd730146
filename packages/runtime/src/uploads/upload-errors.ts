import { badRequest, type ApiError } from '../errors/api-error.ts';

export const notAFile = {
  en: 'An Upload must be a file, sent in a multipart request.',
  fr: 'Un Upload doit être un fichier, envoyé dans une requête multipart.',
};

export const needsPreflight = badRequest(400, {
  en: 'This upload has been blocked as a potential cross-site request forgery (CSRF). Send a non-empty "Apollo-Require-Preflight" or "X-Apollo-Operation-Name" header.',
  fr: 'Ce téléversement a été bloqué, car il pourrait s’agir d’une requête intersites falsifiée (CSRF). Envoyez un en-tête « Apollo-Require-Preflight » ou « X-Apollo-Operation-Name » non vide.',
});

export const noBoundary = badRequest(400, {
  en: 'The Content-Type has no boundary. Let your HTTP client set that header.',
  fr: 'Le Content-Type n’a pas de paramètre « boundary ». Laissez votre client HTTP définir cet en-tête.',
});

export const malformed = badRequest(400, {
  en: 'The multipart body ends before its closing boundary. Its lines must end with CRLF, and its boundary must be that of the Content-Type.',
  fr: 'Le corps multipart se termine avant son délimiteur final. Ses lignes doivent finir par CRLF, et son délimiteur doit être celui du Content-Type.',
});

export const stalled = badRequest(
  408,
  { en: 'The upload has stalled.', fr: 'Le téléversement ne progresse plus.' },
  { connection: 'close' },
);

export const notOneOperation = badRequest(400, {
  en: '"operations" must be one JSON object. A batch cannot have files.',
  fr: '« operations » doit être un seul objet JSON. Un lot ne peut pas contenir de fichiers.',
});

export const notAMap = badRequest(400, {
  en: '"map" must give a list of paths for each file, such as {"0": ["variables.file"]}.',
  fr: '« map » doit donner une liste de chemins pour chaque fichier, comme {"0": ["variables.file"]}.',
});

/** A client's text, short enough to repeat. */
const cut = (text: string): string => text.slice(0, 100);

export const missingField = (name: string): ApiError =>
  badRequest(400, {
    en: `The field "${name}" is missing or out of order. Send "operations", then "map", then the files.`,
    fr: `Le champ « ${name} » est absent ou mal placé. Envoyez « operations », puis « map », puis les fichiers.`,
  });

export const badPath = (path: string): ApiError =>
  badRequest(400, {
    en: `The path "${cut(path)}" in "map" does not lead to a free place in the variables.`,
    fr: `Le chemin « ${cut(path)} » de « map » ne mène pas à un emplacement libre des variables.`,
  });

export const unexpectedPart = (name: string): ApiError =>
  badRequest(400, {
    en: `The part "${cut(name)}" is not in "map", or comes twice.`,
    fr: `La partie « ${cut(name)} » ne figure pas dans « map », ou apparaît deux fois.`,
  });

export const missingFile = (name: string): ApiError =>
  badRequest(400, {
    en: `"map" names the file "${cut(name)}", and the request has no such file.`,
    fr: `« map » nomme le fichier « ${cut(name)} », que la requête ne contient pas.`,
  });
