package catalog

const dataLimitStatus = "Part 3 8.3.3 omits this status, but Part 4 is the later issue."

var _ = clause("P4-11.1.2", "Versioned Data",
	shall("P4-11.1.2-01", "A handle type consists of a pointer to the data, a timestamp and 32 bytes for the platform.").of(Binding),
	shall("P4-11.1.2-02", "The timestamp in a handle tells when that version was published.").ruled(eventsStampClock),
)

var _ = clause("P4-11.1.2.1", "Get_Read_Access",
	shall("P4-11.1.2.1-01", "A reader's container has <operation>__Get_Read_Access, from a handle to a status.").of(Binding),
	shall("P4-11.1.2.1-02", "Get_Read_Access gives OK and the latest version."),
	shall("P4-11.1.2.1-03", "A read that follows a release does not show what the reader changed in the released copy."),
	shall("P4-11.1.2.1-04", "For data that was never published, Get_Read_Access gives NO_DATA and the handle points to nothing."),
	shall("P4-11.1.2.1-05", "Get_Read_Access gives INVALID_HANDLE for a null handle."),
	shall("P4-11.1.2.1-06", "Get_Read_Access gives RESOURCE_NOT_AVAILABLE beyond maxVersions.").ruled(dataLimitStatus),
	shall("P4-11.1.2.1-07", "After an error from Get_Read_Access, the handle's timestamp is zero.").
		ruled("Part 3 8.3.3 says that NO_DATA is no error, so its timestamp is not judged."),
	shall("P4-11.1.2.1-08", "The Fault Handler hears of a Get_Read_Access that the infrastructure could not serve."),
)

var _ = clause("P4-11.1.2.2", "Release_Read_Access",
	shall("P4-11.1.2.2-01", "A reader's container has <operation>__Release_Read_Access, from a handle to a status.").of(Binding),
	shall("P4-11.1.2.2-02", "Release_Read_Access gives OK, and the copy no longer counts towards maxVersions."),
	shall("P4-11.1.2.2-03", "Release_Read_Access gives INVALID_HANDLE for a handle that is not open."),
)

var _ = clause("P4-11.1.2.3", "Get_Write_Access",
	shall("P4-11.1.2.3-01", "A writer's container has <operation>__Get_Write_Access, from a handle to a status.").of(Binding),
	shall("P4-11.1.2.3-02", "Get_Write_Access gives OK and a copy of the latest version that the writer can change."),
	shall("P4-11.1.2.3-03", "Write accesses that are open together share no memory."),
	shall("P4-11.1.2.3-04", "For data that was never published, Get_Write_Access gives DATA_NOT_INITIALIZED and a handle that works."),
	shall("P4-11.1.2.3-05", "Get_Write_Access gives INVALID_HANDLE for a null handle."),
	shall("P4-11.1.2.3-06", "Get_Write_Access gives RESOURCE_NOT_AVAILABLE beyond maxVersions.").ruled(dataLimitStatus),
	shall("P4-11.1.2.3-07", "After an error from Get_Write_Access, the handle's timestamp is zero."),
	shall("P4-11.1.2.3-08", "A Get_Write_Access that failed does not count towards maxVersions."),
	shall("P4-11.1.2.3-09", "The Fault Handler hears of a Get_Write_Access that the infrastructure could not serve."),
)

var _ = clause("P4-11.1.2.4", "Cancel_Write_Access",
	shall("P4-11.1.2.4-01", "A writer's container has <operation>__Cancel_Write_Access, from a handle to a status.").of(Binding),
	shall("P4-11.1.2.4-02", "Cancel_Write_Access gives OK, and the copy no longer counts towards maxVersions."),
	should("P4-11.1.2.4-03", "No reader sees what was written in a copy that was then cancelled."),
	shall("P4-11.1.2.4-04", "Cancel_Write_Access gives INVALID_HANDLE for a handle that is not open."),
)

var _ = clause("P4-11.1.2.5", "Publish_Write_Access",
	shall("P4-11.1.2.5-01", "A writer's container has <operation>__Publish_Write_Access, from a handle to a status.").of(Binding),
	shall("P4-11.1.2.5-02", "Publish_Write_Access gives OK, and every reader can then get the new version."),
	shall("P4-11.1.2.5-03", "A published copy no longer counts towards maxVersions."),
	shall("P4-11.1.2.5-04", "Publish_Write_Access gives INVALID_HANDLE for a handle that is not open."),
	shall("P4-11.1.2.5-05", "Trouble in delivering a publication does not change the status that the writer gets.").
		ruled("The case tested is a notifying reader whose queue is full."),
)
