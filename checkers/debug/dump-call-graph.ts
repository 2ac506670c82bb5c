import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpCallGraph',
  summary: 'Prints the call graph of the program.',
  showCallGraph({ names, callees }, output) {
    const row = (caller: string, called: readonly number[]): string =>
      [`  Function: ${caller} calls:`, ...called.map((index) => names[index])].join(' ');
    const rows = callees.map((called, index) => row(names[index], called));
    output.print([' --- Call graph Dump ---', row('< root >', [...callees.keys()]), ...rows].join('\n'));
  },
});
