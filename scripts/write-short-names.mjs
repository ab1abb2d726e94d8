// `npm run short-names`: brings the tables of the packages that have a production build up to date.
import { internalNamesOf, readPackage } from './internal-names.mjs';
import { chooseShortNames, readTable, SHORTENED_PACKAGES, writeTable } from './short-names.mjs';

for (const folder of SHORTENED_PACKAGES) {
  const sources = readPackage(folder);
  writeTable(folder, chooseShortNames(internalNamesOf(sources), sources, readTable(folder)));
}
