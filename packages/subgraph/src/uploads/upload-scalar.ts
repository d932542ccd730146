import { ApiError, notAFile } from '@orrery/runtime';
import { GraphQLScalarType } from 'graphql';
import { SpooledFile, type FileUpload } from './spooled-file.ts';

export const uploadScalar = new GraphQLScalarType({
  name: 'Upload',
  parseValue(value): FileUpload {
    if (value instanceof SpooledFile) return value;
    throw new ApiError('BAD_USER_INPUT', notAFile);
  },
  serialize(): never {
    throw new Error('An Upload is an input, and cannot be returned');
  },
});
