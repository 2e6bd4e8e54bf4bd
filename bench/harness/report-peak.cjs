// Loaded before a program, this writes its peak memory in KiB to descriptor 3 as it exits.
const fs = require('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts from that of the parent process, and VmHWM does not.
  const status = fs.existsSync('/proc/self/status')
    ? fs.readFileSync('/proc/self/status', 'utf8')
    : '';
  fs.writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
