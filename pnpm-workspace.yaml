packages:
  - packages/*
  - examples/*
  - test
  - test/adapters/hosts/*
  - bench

verifyDepsBeforeRun: install

# Lets scripts set variables in the same way on Windows.
shellEmulator: true

onlyBuiltDependencies:
  - esbuild
  - node
