import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { LEVERS, neighborFlag, PAPER_LEVERS, type Lever } from '../economics/model/levers.ts';
import { GENERATOR } from '../support/system/package.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The command line. Each command's module is loaded only when it runs, so that `solve` starts quickly. */
export const program = new Command('capacity-report')
  .description('Builds a policy report on data centers in capacity markets, from the model of Liu and Mays.')
  .version(GENERATOR.version)
  .option('--root <dir>', 'the folder that holds content/ and public/', '.')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('  See --help for usage and examples.')
  .exitOverride();

function withExamples(command: Command, examples: string[], footer = ''): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((line) => `  capacity-report ${line}`).join('\n')}\n${footer}`,
  );
}

/** Adds a command whose module exports `run(options, ...arguments)`. */
function add(usage: string, description: string, examples: string[], parent = program): Command {
  const command = withExamples(parent.command(usage).description(description), examples);
  const module = parent === program ? command.name() : `${parent.name()}-${command.name()}`;
  return command.action(async () => {
    const options = command.optsWithGlobals();
    const { run } = await import(`./commands/${module}.ts`);
    await run({ ...options, root: resolve(options.root) }, ...command.processedArgs);
  });
}

function withCalibration(command: Command): Command {
  return command
    .option('--calibration <file>', 'use this file in place of content/calibration.yaml')
    .option('--set <key=value>', 'change one input; may be repeated', collect);
}

function leverOption({ flag, help, unit, example, inPaper, default: start }: Lever): Option {
  if (unit) return new Option(`${flag} <${unit === 'MW' ? 'capacity' : 'price'}>`, `${help}: '${example}'`);
  return new Option(`${flag} <values>`, `${help}, in the same forms`).default(inPaper ? `${start}` : undefined);
}

withExamples(
  program,
  [
    'init my-report',
    'build --root my-report',
    'solve --sigma 0.7 --theta 0,1',
    'reclear --calibration content/years/2027-28.yaml --remove 100%',
    'import pjm parameters.xlsx --out new.yaml',
    'diff content/calibration.yaml new.yaml',
  ],
  '\nExit status: 0 for success, 1 for a failed check, 2 for bad input.',
);

withCalibration(
  add('build', 'build the site', [
    'build --url https://example.org/report/',
    "build --set markets.A.net_cone='7000 $/MW-month' --out what-if",
  ]),
)
  .option('--out <dir>', 'where to put the site (default: dist in the report folder)')
  .option('--url <url>', 'the site’s address; its path is the base path')
  .option('--strict', 'refuse to build if a claim fails')
  .option('--timings', 'print how long each step took');

withCalibration(add('dev', 'serve the site, and reload it on any change', ['dev --port 8080'])).option(
  '--port <number>',
  'the port to serve on (default: the project’s own, or 4321)',
);

const solve = withCalibration(
  add('solve', 'solve the model for every combination of the values given', [
    'solve --sigma 0.9 --theta 0,1',
    'solve --sigma 0:1:0.01 --kappa 0.8 --format csv',
    'solve --sigma 0.7 --theta 1 --theta-of B=1 --write-lp run.lp',
  ]),
).option('--sigma <values>', 'stress: a number, a list 0,1 or a range 0:1:0.01', '0.3');
for (const lever of LEVERS) solve.addOption(leverOption(lever));
for (const lever of PAPER_LEVERS) {
  const help = lever.help.replace('the first', 'another');
  solve.option(`${neighborFlag(lever)} <market=value>`, `${help}; may be repeated`, collect);
}
solve
  .option('--clearing <rule>', 'vrr, voll, or both as vrr,voll', 'vrr')
  .option('--exact', 'solve without the grid and without an LP')
  .addOption(
    new Option('--format <format>', 'how to print the runs').choices(['table', 'json', 'csv']).default('table'),
  )
  .addOption(new Option('--write-lp <file>', 'also write the run’s full LP, in CPLEX format').conflicts('exact'));

withCalibration(
  add('reclear', 'clear a year’s auction again, area by area, with other load or another collar', [
    'reclear --calibration content/years/2027-28.yaml --remove 100%',
    "reclear --calibration content/years/2025-26.yaml --remove DOM='3000 MW' --elasticity 0.05",
    'reclear --calibration content/years/2028-29.yaml --cap none --floor none --format json',
  ]),
)
  .option(
    '--remove <load>',
    "large load to take out, as 50% or '5000 MW', or one zone’s load, as DOM='3000 MW'; may be repeated, and adds load if negative",
    collect,
  )
  .option('--cap <price>', "the highest price, in UCAP: '400 $/MW-day' or none")
  .option('--floor <price>', 'the lowest price, in the same forms')
  .option('--no-import-limits', 'let every area import all that it needs')
  .option('--elasticity <number>', 'how much supply withdraws as the price falls, from 0 to 1', '0')
  .addOption(new Option('--format <format>', 'how to print it').choices(['table', 'json', 'csv']).default('table'));

withCalibration(
  add('check', 'validate the inputs and test every claim, without building', [
    'check',
    'check --calibration new.yaml --branches',
  ]),
).option('--branches', 'list the wording that each passage takes');

withCalibration(
  add('explain <cell>', 'recompute one number, and list its formula and its runs', [
    'explain policy-effects/sigma-0.9/mc',
  ]),
);

add('ids', 'list the ids that "omit" in content/report.yaml may name', ['ids']);

add('init <dir>', 'start a report project, with its own content/ and its own copy of this generator', [
  'init my-report',
]);

add(
  'pjm <workbook>',
  'write a calibration with the first market updated from PJM’s planning workbook',
  ['import pjm parameters.xlsx --results results.xlsx --out content/years/2027-28.yaml'],
  withExamples(program.command('import').description('update a calibration from an operator’s workbook'), [
    'import pjm parameters.xlsx --out new.yaml',
  ]),
)
  .requiredOption('--out <file>', 'where to write it; a file that is there is kept as FILE.bak')
  .option('--results <workbook>', 'the same year’s auction results, which set existing capacity, areas and zones')
  .option('--calibration <file>', 'start from this file in place of the year before, or of content/calibration.yaml');

add('diff <a> [b]', 'compare an edition or a calibration file with another, or with the folder as it stands', [
  'diff 2026-12',
  'diff content/calibration.yaml new.yaml',
  'diff 2026-06 2026-12 --all',
])
  .option('--all', 'list every result that moved, not just the largest moves')
  .addOption(new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text'));

add('release <id>', 'freeze an edition in public/editions/ID/', [
  'release 2026-12 --url https://example.org/report/ --note "Final parameters"',
])
  .option('--url <url>', 'the site’s address, if content/report.yaml does not give it')
  .option('--note <text>', 'a line to show beside the edition')
  .option('--dry-run', 'build it and list the sources that would become public, and freeze nothing');

add('print <file>', 'print a filing or a brief, written in MDX, as a PDF and a Word file', [
  'print filings/comments.mdx',
  'print filings/comments.mdx --strict --out to-file',
])
  .option('--out <dir>', 'where to put the two files (default: beside the filing)')
  .option('--strict', 'refuse if a claim fails, or the report is not its latest edition');

add('verify [id]', 'check editions against their manifests', ['verify', 'verify 2026-12']);
