// The commands and their arguments. Each loads its own code when it runs.
import { Command, Option } from 'commander';
import { info } from '../configure';
import { targets } from './conversion';
import { convert } from './convert';
import { tools } from './tools';

export const program = new Command('geographiclib').version(info().version);

program
  .command('convert')
  .description('append converted coordinates to each row of a CSV file')
  .argument('[file]', 'the file to read; standard input by default')
  .addOption(new Option('--to <system>', 'what to append').choices(targets).makeOptionMandatory())
  .option('-o, --output <file>', 'the file to write; standard output by default')
  .addHelpText('after', '\nExample:\n  geographiclib convert places.csv --to mgrs -o out.csv')
  .action(convert);

const models = program.command('models').description('list, install and import Earth models');
const dataOption = new Option(
  '--data <folder>',
  'where to put it, in place of GEOGRAPHICLIB_DATA or your own data folder',
);
const loadModels = (): typeof import('./models') => require('./models');

models
  .command('list')
  .description('show the models that are found, and those that can be installed')
  .action(() => loadModels().list());

models
  .command('install')
  .description("install one of GeographicLib's models")
  .argument('<source>', 'its name, or the URL or path of a .tar.bz2 or .tar.gz archive')
  .addOption(dataOption)
  .option('--mirror <url>', 'where to download named models from, in place of SourceForge')
  .action((source, options) => loadModels().install(source, options));

models
  .command('import')
  .description("convert and install a publisher's file")
  .argument(
    '<file>',
    'a .COF, .shc, .gfc or global .gtx file, or a .txt table of IGRF coefficients',
  )
  .addOption(dataOption)
  .option('--name <name>', 'the name to load it by')
  .action((file, options) => loadModels().importModel(file, options));

// main.ts runs these itself, as their arguments are not ours to read.
program.commandsGroup("GeographicLib's own tools, each with --help:");
for (const [name, { about }] of Object.entries(tools)) program.command(name).description(about);
