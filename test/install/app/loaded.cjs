// Prints which of the heavy parts are in the process after each step.
const { readFileSync } = require('node:fs');

function loaded() {
  const files = Object.keys(require.cache).filter((file) => file !== __filename);
  const holds = (text) => files.some((file) => readFileSync(file, 'utf8').includes(text));
  return {
    engine: holds('sqlite3_initialize'),
    typeorm: files.some((file) => /node_modules[\\/]typeorm[\\/]/.test(file)),
    state: holds('holorm-state'),
    yaml: holds('tag:yaml.org,2002'),
  };
}

require('holorm/decorators');
const decorators = loaded();
const { loadConfig } = require('holorm');
const index = loaded();
loadConfig('config.yaml').then(() => console.log(JSON.stringify({ decorators, index, loadConfig: loaded() })));
