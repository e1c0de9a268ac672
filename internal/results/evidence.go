package results

// Step is one line of an exchange: a message, a script for a probe, or a remark.
type Step struct {
	Seconds float64 `json:"seconds"` // since the run or the capture began
	From    string  `json:"from"`
	To      string  `json:"to,omitempty"` // empty for a remark
	Text    string  `json:"text"`         // in decoded fields
	// Packet is the number in the capture, from 1, of the packet that completes the message.
	Packet int `json:"packet,omitempty"`
	// Bytes is hexadecimal. It holds the part from offset Start of something Size bytes long.
	Bytes string `json:"bytes,omitempty"`
	Start int    `json:"start,omitempty"`
	Size  int    `json:"size,omitempty"`
	// Offends marks the step that broke the requirement, and Field the offending bytes.
	Offends bool   `json:"offends,omitempty"`
	Field   *Field `json:"field,omitempty"`
}

// Field is a place in a step's bytes. Its offset counts as Start does.
type Field struct {
	Name   string `json:"name"`
	Offset int    `json:"offset"`
	Length int    `json:"length"`
}

// Entry is a line of a probe's journal.
type Entry struct {
	Probe  string `json:"probe"`
	Number int    `json:"number,omitempty"`
	Time   string `json:"time,omitempty"` // by the platform's clock
	Text   string `json:"text"`
}
