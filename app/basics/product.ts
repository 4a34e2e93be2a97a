import { version } from '../../package.json';

export const PRODUCT_NAME = 'Trackweave';
export const PRODUCT_VERSION: string = version;
