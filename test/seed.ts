import fc from 'fast-check'

fc.configureGlobal({ seed: 808, numRuns: 100 })
