package catalog

var _ = clause("P3-7.5", "Versioned Data Publication",
	shall("P3-7.5-01", "A reader never sees only part of a publication."),
	shall("P3-7.5-02", "Each new read access has the latest version that has reached the reader."),
	shall("P3-7.5-03", "An open copy keeps its contents when a newer version is published."),
	shall("P3-7.5-04", "What a reader writes in its copy is seen by no later access."),
	shall("P3-7.5-05", "Open accesses of other modules hold up neither a reader nor a writer."),
	shall("P3-7.5-06", "A read fails while the data has never had a value."),
	shall("P3-7.5-07", "Of two writers' versions, the one published later has the later timestamp."),
	shall("P3-7.5-08", "Readers see the old version while a writer changes its copy."),
	shall("P3-7.5-09", "After a cancelled write, the latest version is what it was before."),
	shall("P3-7.5-10", "When writers publish at the same time, every version read is wholly that of one of them.").
		ruled("The suite runs two writers and a reader at once, but cannot force their calls to overlap."),
	shall("P3-7.5-11", "A module can have as many accesses open on an operation as its maxVersions, one by default, and no more.").
		ruled("Part 3 says only that an access may fail, but calls this the maximum, and Part 4 11.1.2.1 gives the status for it."),
	shall("P3-7.5-12", "A get that can make no copy leaves the handle's data pointer null."),
	shall("P3-7.5-13", "The Fault Handler hears of a get that could make no copy."),
	shall("P3-7.5-14", "A publication reaches all its readers, in the component, in others and on other platforms.").
		ruled("No delay is given, so the answer allowance applies."),
	shall("P3-7.5-15", "A publication reaches readers in other protection domains."),
	shall("P3-7.5-16", "A publication reaches readers on other computing nodes."),
	shall("P3-7.5-17", "A reader whose notification was discarded, for want of room or because it was not RUNNING, still reads the latest version."),
	shall("P3-7.5-18", "Each reader has its own copies and its own count of maxVersions, even among instances of one module type."),
	shall("P3-7.5-19", "The first publication gives the data a value, even zero, and the reads that failed before it hold no copy."),
	shall("P3-7.5-20", "A publication takes effect even if others were made while its write access was open."),
	shall("P3-7.5-21", "On a link with three writers and three readers, each writer's publication reaches every reader."),
)

var _ = clause("P3-7.5.1", "Notifying Versioned Data",
	shall("P3-7.5.1-01", "Each publication queues a callback with the data for a reader that is notifying.").
		ruled("After rapid publications a callback may show its own version or a newer one, so the suite publishes one at a time."),
	shall("P3-7.5.1-02", "Get_Read_Access works for a notifying reader as for any other."),
	shall("P3-7.5.1-03", "A callback's copy and the reader's own accesses count towards one maxVersions."),
	shall("P3-7.5.1-04", "Each notifying reader of a link has its own fifoSize, and one that is full or not RUNNING keeps a publication from no other."),
	shall("P3-7.5.1-05", "A publication is announced even if its value is zero or the same as the last, wherever it comes from."),
)
