package catalog

var _ = clause("P3-7.6", "Trigger",
	shall("P3-7.6-01", "The events of a started trigger follow one another at the period of its link.").ruled(triggersTolerance),
	shall("P3-7.6-02", "After each START, a trigger waits one period before its first event.").ruled(triggersTolerance),
	shall("P3-7.6-03", "The supervision module starts and stops a trigger with lifecycle commands."),
	shall("P3-7.6-04", "A trigger's events reach every module on its link, and other components through a service."),
	shall("P3-7.6-05", "Triggers that run together each keep the period of each of their links, counted from their own START.").ruled(triggersTolerance),
	shall("P3-7.6-06", "A trigger's events are bounded by each receiver's fifoSize, and a receiver that is full or not RUNNING does not hold the trigger up."),
)
