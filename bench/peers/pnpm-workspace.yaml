# A workspace of its own, so that the root's install leaves it out.
onlyBuiltDependencies:
  - better-sqlite3
