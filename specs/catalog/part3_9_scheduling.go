package catalog

var _ = clause("P3-9", "Scheduling",
	provisional("P3-9-01", "While one entry point of a module instance is running, no other is called."),
)

var _ = clause("P3-9.3", "Activating and non-Activating Module Operations",
	provisional("P3-9.3-01", "By default, the arrival of an operation is enough to have its entry point called."),
	provisional("P3-9.3-02", "An event, request or response on a link with activating set to false stays pending."),
	provisional("P3-9.3-03", "When an activating operation arrives, those already pending are handled before it, in their order."),
	provisional("P3-9.3-04", "A non-activating operation queued while pending ones are being handled is left for the next activation."),
	provisional("P3-9.3-05", "Each link has its own fifoSize, and a full one takes no room from the others.").ruled(queuesPerLink),
	provisional("P3-9.3-06", "A full link keeps the calls that it holds and discards the incoming one."),
	provisional("P3-9.3-07", "A request that meets a full link is not served, and its client is told of the failure.").
		ruled("The client sees NO_RESPONSE, which 8.3.3 lets come at any time up to the timeout."),
	provisional("P3-9.3-08", "A publication activates a reader only if the reader is notifying and its link is activating."),
	provisional("P3-9.3-09", "A lifecycle operation always activates its module, even behind pending non-activating operations."),
	provisional("P3-9.3-10", "activating is set for each receiver of a link, and holds also for what other components and platforms send."),
)
