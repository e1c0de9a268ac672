package interrupt

import (
	"context"
	"errors"
	"io"
	"testing"
)

func TestAnInterruptEndsTheWaitForASilentPipe(t *testing.T) {
	silent, w := io.Pipe()
	defer w.Close()
	ctx, cancel := context.WithCancel(t.Context())
	r := Reader(ctx, silent)
	_, err := Call(ctx, func() ([]byte, error) {
		cancel()
		return io.ReadAll(silent)
	})
	if err == nil || err.Error() != "interrupted" {
		t.Errorf("Call gives %v", err)
	}
	if _, err := io.ReadAll(r); !errors.Is(err, context.Canceled) {
		t.Errorf("Reader gives %v", err)
	}
}
