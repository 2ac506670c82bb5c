// Lets `npm test` and `npm run demo` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Installing also builds, through the `prepare` script.
execSync(existsSync('node_modules/esbuild') ? 'node scripts/build.js' : 'npm ci --include=dev', { stdio: 'inherit' });
