package faults

var _ = seedRough(survey("Alpha"),
	rough("is careless with every header",
		"sends no timestamps", "numbers no management answer", "numbers its events", "accepts exactly 1,000,000,000 nanoseconds",
		"ignores bytes after the declared payload", "reads one bit of the domain", "reads one byte of a management ID",
		"reads one bit of the UDP binding version", "keeps an empty security log", "sends a quick heartbeat"),
	rough("has half of the management protocol",
		"reports deployment 0", "ignores an availability request for one service", "lists the services that it requires too",
		"sends nothing for data that was never published", "ignores deployment change requests", "pulls no data from a newcomer",
		"sends a newcomer its availability unasked", "cuts messages at 32768 bytes", "hears only 16 channels",
		"handles messages on several threads").leaving(3),
)

var _ = seedRough(probed,
	rough("has a fault in each mechanism",
		"keeps one fifoSize for all the links of an operation", "prefers the server of the highest rank",
		"publishes a cancelled copy", "notifies every reader", "holds one delay too many", "keeps the index over a shutdown",
		"cannot seek backwards from the index", "reads a uint64 by way of a double", "quotes the UTC flag",
		"reports an overflow as an underflow").leaving(12),
)
