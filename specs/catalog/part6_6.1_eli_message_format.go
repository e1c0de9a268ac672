package catalog

var _ = clause("P6-6.1", "ELI Message Format",
	shall("P6-6.1-01", "Every message opens with the 24-byte generic header, its fields in the order of Table 2."),
	shall("P6-6.1-02", "Numbers in the header and in management payloads have their most significant byte first."),
)
