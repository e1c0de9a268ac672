package catalog

var _ = clause("P3-13", "Utilities",
	shall("P3-13-01", "Modules on different computing nodes read the same absolute system time.").ruled(timePrecision),
)
