#!/usr/bin/env node
import { Command, Option } from 'commander';
import { info } from '../configure';
import { targets } from './conversion';
import { convert } from './convert';

const program = new Command('geographiclib').version(info().version);

program
  .command('convert')
  .description('append converted coordinates to each row of a CSV file')
  .argument('[file]', 'the file to read; standard input by default')
  .addOption(new Option('--to <system>', 'what to append').choices(targets).makeOptionMandatory())
  .option('-o, --output <file>', 'the file to write; standard output by default')
  .addHelpText('after', '\nExample:\n  geographiclib convert places.csv --to mgrs -o out.csv')
  .action(convert);

program.parseAsync().catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`geographiclib: ${error.message}`);
  process.exitCode = 1;
});
