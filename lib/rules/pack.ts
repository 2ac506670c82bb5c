// A step of the build: does the work that would otherwise slow every start.
import { writeFileSync } from 'node:fs';
import { packBuiltInRules, PACKED_RULES } from './built-in.js';
import { PACKED_VALIDATOR, packValidator } from './schema-check.js';

writeFileSync(PACKED_RULES, packBuiltInRules());
writeFileSync(PACKED_VALIDATOR, packValidator());
