#!/usr/bin/env node
// The imports are inside `main`, so that an addon which does not load is reported like any failure.
async function main([command, ...args]: string[]): Promise<void> {
  const { runTool, tools } = await import('./tools');
  if (Object.hasOwn(tools, command)) process.exitCode = runTool(command, args);
  else await (await import('./program')).program.parseAsync();
}

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`geographiclib: ${error.message}`);
  process.exitCode = 1;
});
