package output

import (
	"errors"
	"io"
	"syscall"
)

// MayClose drops what is written once its reader has gone.
type MayClose struct{ io.Writer }

func (w MayClose) Write(data []byte) (int, error) {
	n, err := w.Writer.Write(data)
	if errors.Is(err, syscall.EPIPE) {
		return len(data), nil
	}
	return n, err
}
