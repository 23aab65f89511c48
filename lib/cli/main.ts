#!/usr/bin/env node
import { runTool, tools } from './tools';

async function main([command, ...args]: string[]): Promise<void> {
  if (Object.hasOwn(tools, command)) process.exitCode = runTool(command, args);
  else await (require('./program') as typeof import('./program')).program.parseAsync();
}

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`geographiclib: ${error.message}`);
  process.exitCode = 1;
});
