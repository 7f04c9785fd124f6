import { productName, version } from '../../../package.json'

/** Names the release that wrote a file. */
export const PRODUCT = `${productName} ${version}`
