package catalog

var _ = in("P3-7.2",
	shall("04", "A call is not queued while its link already has fifoSize calls waiting at the receiver.").
		ruled("The clause counts by operation, but 9.3 and the metamodel count by link, which the suite follows."),
)
