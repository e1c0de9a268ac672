package catalog

var _ = clause("P3-7.6", "Trigger",
	shall("P3-7.6-01", "The events of a started trigger follow one another at the period of its link.").ruled(triggersTolerance),
	shall("P3-7.6-02", "After each START, a trigger waits one period before its first event.").ruled(triggersTolerance),
	shall("P3-7.6-03", "The supervision module starts and stops a trigger with lifecycle commands."),
	shall("P3-7.6-04", "A trigger's events reach every module on its link, and other components through a service."),
)
