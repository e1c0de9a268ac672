package process

// Transcript keeps the end of what commands write to standard output and standard error.
type Transcript struct{ tail }

// NewTranscript keeps at least the last so many bytes.
func NewTranscript(size int) *Transcript { return &Transcript{tail{size: size}} }

// Read gives what is kept.
func (t *Transcript) Read() (string, error) { return t.text(), nil }
