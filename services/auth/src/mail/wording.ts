import type { Language } from '@orrery/runtime';
import type { Notice, Purpose } from '../models.ts';

interface Facts {
  readonly username: string;
  /** A link, or the token alone. */
  readonly proof: string;
  readonly minutes: number;
}

type Mail<Given = Facts> = (facts: Given) => { readonly subject: string; readonly text: string };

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

export const notices: Record<Notice, Record<Language, Mail<string>>> = {
  'new address': {
    en: (username) => ({
      subject: 'Your email address was changed',
      text: `The email address of your account, ${username}, was changed to another.\n\nIf it was not you, sign in with that username, change your password, and set your address again.\n`,
    }),
    fr: (username) => ({
      subject: 'Votre adresse e-mail a été modifiée',
      text: `L’adresse e-mail de votre compte, ${username}, a été remplacée par une autre.\n\nSi ce n’était pas vous, connectez-vous avec ce nom d’utilisateur, changez votre mot de passe et rétablissez votre adresse.\n`,
    }),
  },
  'new administrator': {
    en: (username) => ({
      subject: 'There is a new administrator',
      text: `The account ${username} was made an administrator.\n\nIf none of you did this, an administrator’s access token has been taken. Demote that account, and end your sessions.\n`,
    }),
    fr: (username) => ({
      subject: 'Il y a un nouvel administrateur',
      text: `Le compte ${username} est devenu administrateur.\n\nSi personne parmi vous ne l’a fait, le jeton d’accès d’un administrateur a été dérobé. Rétrogradez ce compte et terminez vos sessions.\n`,
    }),
  },
};
