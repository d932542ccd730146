import type { Language } from '@orrery/runtime';
import type { Purpose } from '../tables.ts';

interface Facts {
  readonly username: string;
  /** A link, or the token alone. */
  readonly proof: string;
  readonly minutes: number;
}

type Mail = (facts: Facts) => { readonly subject: string; readonly text: string };

/** Plain text. Of what a user wrote, only the username is in it, which is one line. */
export const mails: Record<Purpose, Record<Language, Mail>> = {
  reset: {
    en: ({ username, proof, minutes }) => ({
      subject: 'Reset your password',
      text: `Somebody asked to reset the password of your account, ${username}. Use this within ${minutes} min to choose a new one:\n\n${proof}\n\nIf it was not you, do nothing. Your password stays as it is.\n`,
    }),
    fr: ({ username, proof, minutes }) => ({
      subject: 'Réinitialisez votre mot de passe',
      text: `Quelqu’un a demandé à réinitialiser le mot de passe de votre compte, ${username}. Utilisez ceci dans les ${minutes} min pour en choisir un autre :\n\n${proof}\n\nSi ce n’était pas vous, ne faites rien. Votre mot de passe reste le même.\n`,
    }),
  },
  verification: {
    en: ({ username, proof, minutes }) => ({
      subject: 'Confirm your email address',
      text: `This address was given for the account ${username}. Use this within ${minutes} min to confirm that it is yours:\n\n${proof}\n\nIf it was not you, do nothing.\n`,
    }),
    fr: ({ username, proof, minutes }) => ({
      subject: 'Confirmez votre adresse e-mail',
      text: `Cette adresse a été donnée pour le compte ${username}. Utilisez ceci dans les ${minutes} min pour confirmer qu’elle est la vôtre :\n\n${proof}\n\nSi ce n’était pas vous, ne faites rien.\n`,
    }),
  },
};
