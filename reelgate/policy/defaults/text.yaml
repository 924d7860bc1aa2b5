lexicon:
  exceptions: []
