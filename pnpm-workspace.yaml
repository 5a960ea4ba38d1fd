packages:
  - packages/*
  - examples/*
  - test
  - bench

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
  - node
