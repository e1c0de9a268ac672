package catalog

const dataLimitStatus = "Part 3 8.3.3 omits this status, but Part 4 is the later issue."

var _ = in("P3-7.5",
	shall("01", "A reader never sees only part of a publication."),
	shall("02", "Each new read access has the latest version that has reached the reader."),
	shall("03", "An open copy keeps its contents when a newer version is published."),
	shall("04", "What a reader writes in its copy is seen by no later access."),
	shall("05", "Open accesses of other modules hold up neither a reader nor a writer."),
	shall("06", "A read fails while the data has never had a value."),
	shall("07", "Of two writers' versions, the one published later has the later timestamp."),
	shall("08", "Readers see the old version while a writer changes its copy."),
	shall("09", "After a cancelled write, the latest version is what it was before."),
	shall("10", "When writers publish at the same time, every version read is wholly that of one of them.").
		ruled("The suite runs two writers and a reader at once, but cannot force their calls to overlap."),
	shall("11", "A module can have as many accesses open on an operation as its maxVersions, one by default, and no more.").
		ruled("Part 3 says only that an access may fail, but calls this the maximum, and Part 4 11.1.2.1 gives the status for it."),
	shall("12", "A get that can make no copy leaves the handle's data pointer null."),
	shall("13", "The Fault Handler hears of a get that could make no copy."),
	shall("14", "A publication reaches all its readers, in the component, in others and on other platforms.").
		ruled("No delay is given, so the answer allowance applies."),
)

var _ = in("P3-7.5.1",
	shall("01", "Each publication queues a callback with the data for a reader that is notifying.").
		ruled("After rapid publications a callback may show its own version or a newer one, so the suite publishes one at a time."),
	shall("02", "Get_Read_Access works for a notifying reader as for any other."),
	shall("03", "A callback's copy and the reader's own accesses count towards one maxVersions."),
)

var _ = in("P4-10.1.2",
	shall("01", "For each notifying read, a module has <operation>__Updated, with a status and a handle.").of(Binding),
	shall("02", "The container holds a read access for just as long as Updated runs."),
	shall("03", "Updated is called only for a reader that declares notifying."),
	shall("04", "Updated gives OK with the version that it announces."),
	shall("05", "Updated gives RESOURCE_NOT_AVAILABLE when the reader already has maxVersions copies."),
)

var _ = in("P4-11.1.2",
	shall("01", "A handle type consists of a pointer to the data, a timestamp and 32 bytes for the platform.").of(Binding),
	shall("02", "The timestamp in a handle tells when that version was published.").ruled(eventsStampClock),
)

var _ = in("P4-11.1.2.1",
	shall("01", "A reader's container has <operation>__Get_Read_Access, from a handle to a status.").of(Binding),
	shall("02", "Get_Read_Access gives OK and the latest version."),
	shall("03", "A read that follows a release does not show what the reader changed in the released copy."),
	shall("04", "For data that was never published, Get_Read_Access gives NO_DATA and the handle points to nothing."),
	shall("05", "Get_Read_Access gives INVALID_HANDLE for a null handle."),
	shall("06", "Get_Read_Access gives RESOURCE_NOT_AVAILABLE beyond maxVersions.").ruled(dataLimitStatus),
	shall("07", "After an error from Get_Read_Access, the handle's timestamp is zero.").
		ruled("Part 3 8.3.3 says that NO_DATA is no error, so its timestamp is not judged."),
	shall("08", "The Fault Handler hears of a Get_Read_Access that the infrastructure could not serve."),
)

var _ = in("P4-11.1.2.2",
	shall("01", "A reader's container has <operation>__Release_Read_Access, from a handle to a status.").of(Binding),
	shall("02", "Release_Read_Access gives OK, and the copy no longer counts towards maxVersions."),
	shall("03", "Release_Read_Access gives INVALID_HANDLE for a handle that is not open."),
)

var _ = in("P4-11.1.2.3",
	shall("01", "A writer's container has <operation>__Get_Write_Access, from a handle to a status.").of(Binding),
	shall("02", "Get_Write_Access gives OK and a copy of the latest version that the writer can change."),
	shall("03", "Write accesses that are open together share no memory."),
	shall("04", "For data that was never published, Get_Write_Access gives DATA_NOT_INITIALIZED and a handle that works."),
	shall("05", "Get_Write_Access gives INVALID_HANDLE for a null handle."),
	shall("06", "Get_Write_Access gives RESOURCE_NOT_AVAILABLE beyond maxVersions.").ruled(dataLimitStatus),
	shall("07", "After an error from Get_Write_Access, the handle's timestamp is zero."),
	shall("08", "A Get_Write_Access that failed does not count towards maxVersions."),
	shall("09", "The Fault Handler hears of a Get_Write_Access that the infrastructure could not serve."),
)

var _ = in("P4-11.1.2.4",
	shall("01", "A writer's container has <operation>__Cancel_Write_Access, from a handle to a status.").of(Binding),
	shall("02", "Cancel_Write_Access gives OK, and the copy no longer counts towards maxVersions."),
	should("03", "No reader sees what was written in a copy that was then cancelled."),
	shall("04", "Cancel_Write_Access gives INVALID_HANDLE for a handle that is not open."),
)

var _ = in("P4-11.1.2.5",
	shall("01", "A writer's container has <operation>__Publish_Write_Access, from a handle to a status.").of(Binding),
	shall("02", "Publish_Write_Access gives OK, and every reader can then get the new version."),
	shall("03", "A published copy no longer counts towards maxVersions."),
	shall("04", "Publish_Write_Access gives INVALID_HANDLE for a handle that is not open."),
	shall("05", "Trouble in delivering a publication does not change the status that the writer gets.").
		ruled("The case tested is a notifying reader whose queue is full."),
)

var _ = in("P4-13",
	shall("01", "Memory that the container first gives a module holds a legal value, and always the same one.").
		ruled("A bare basic type may start at zero or at its minimum, and a variable array at any legal length."),
	shall("02", "The outputs in a callback with NO_RESPONSE are the defaults of their types.").
		ruled("The clause names only the callback, so the outputs of a failed Request_Sync are not judged."),
	shall("03", "The copy that comes with DATA_NOT_INITIALIZED has the default of its type."),
	shall("04", "The handle in an Updated with RESOURCE_NOT_AVAILABLE has a zero timestamp and no data but the default.").
		ruled("Its pointer may also be null, as Part 3 7.5 has it for a failed access."),
	shall("05", "A simple type starts at its minRange, which need not be zero."),
	shall("06", "An enumeration, alone or as a selector, starts at the label with the least number."),
	shall("07", "A variant record starts with the member for its selector's default, at that member's own default."),
)
