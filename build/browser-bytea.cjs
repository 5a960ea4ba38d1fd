// Stands in for postgres-bytea, which needs Node's Buffer as soon as it is loaded.
module.exports = (text) => Uint8Array.from(text.slice(2).match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
