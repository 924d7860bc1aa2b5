# The same tuning as the embedded server's, whose reasons are in cli/embedded/temporal.py.
history.transferProcessorMaxPollRPS: [{ value: 500 }]
history.timerProcessorMaxPollRPS: [{ value: 500 }]
history.visibilityProcessorMaxPollRPS: [{ value: 500 }]
matching.enableFairness: [{ value: true }]
matching.numTaskqueueReadPartitions: [{ value: 1 }]
matching.numTaskqueueWritePartitions: [{ value: 1 }]
frontend.enableServerVersionCheck: [{ value: false }]
