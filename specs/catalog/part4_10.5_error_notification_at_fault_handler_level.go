package catalog

var _ = clause("P4-10.5", "Error notification at fault handler level",
	shall("P4-10.5-01", "A Fault Handler's interface has error_notification, with an error ID, a timestamp, an asset ID, an asset type and an error type.").of(Binding),
	shall("P4-10.5-02", "The Fault Handler is not told of what an ordinary module raises."),
	shall("P4-10.5-04", "No two errors reach a Fault Handler with the same error ID.").
		ruled("Every report of the run is checked. The IDs may begin again when the Fault Handler is restarted."),
	shall("P4-10.5-05", "An error notification is stamped with the time of detection, not that of delivery.").ruled(eventsStampClock),
	shall("P4-10.5-06", "Two assets of one type are reported with different IDs.").
		ruled("9.4.10 makes IDs unique overall; the suite compares type and ID together."),
	shall("P4-10.5-07", "The asset of an error notification is of a type to which its error type applies.").
		ruled("Every report of the run is checked against Table 4, and for an ID that some asset of that type has."),
	shall("P4-10.5-08", "A recovery action that is ordered inside the error notification is carried out."),
)
