- id: jverify
  name: jverify
  description: Proves the staged Java free of data races. Needs jverify on the PATH.
  entry: jverify check --staged
  language: system
  # A change in one file, or its deletion, can break the proofs of others. pre-commit's own
  # list of files has no deletions.
  pass_filenames: false
  always_run: true
