import { expect } from 'vitest';
import { importFile, inspectFile } from '../../main/formats/importing';
import { walker } from './scenarioFiles';
import { scenarioOf } from './scenarios';

const fileOf = (content) => ({
  name: 'data.txt',
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export const inspected = (content, options = {}) => inspectFile({ file: fileOf(content), options });
export const imported = (content, options = {}) => importFile({ file: fileOf(content), options });
export const added = (content, options = {}, into = scenarioOf([walker()])) =>
  importFile({ file: fileOf(content), options, into });
export const near = (value, digits = 4) => expect.closeTo(value, digits);
