package due

// The requirements on the answers to a pull (6.1.2.1).
const (
	PulledValue       = "P6-6.1.2.1-12"
	PulledAll         = "P6-6.1.2.1-13"
	PulledUnpublished = "P6-6.1.2.1-15"
	PulledUnavailable = "P6-6.1.2.1-16"
)

// Pulled gives the requirement that is broken if a pull for one datum goes unanswered.
func Pulled(published, available bool) string {
	switch {
	case !available:
		return PulledUnavailable
	case !published:
		return PulledUnpublished
	default:
		return PulledValue
	}
}

// MayAnswer reports whether a management answer may bear a sequence number, given whether that is its request's (Table 2).
func MayAnswer(sequence uint32, repeatsRequest bool) bool { return sequence == 0 || repeatsRequest }
