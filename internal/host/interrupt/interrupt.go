// Package interrupt handles the program's signals, and lets them end a wait that knows nothing of
// contexts, such as that for a pipe.
package interrupt

import (
	"context"
	"errors"
	"io"
)

// Call gives what read does, or an error as soon as the context ends.
// The work itself is abandoned, so it is only for reading, in a program that is about to exit.
func Call[T any](ctx context.Context, read func() (T, error)) (T, error) {
	var value, none T
	done := make(chan error, 1)
	go func() {
		var err error
		value, err = read()
		done <- err
	}()
	select {
	case <-ctx.Done():
		return none, errors.New("interrupted")
	case err := <-done:
		return value, err
	}
}

// Reader gives what input does, until the context ends.
func Reader(ctx context.Context, input io.Reader) io.ReadCloser {
	r, w := io.Pipe()
	context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		_, err := io.Copy(w, input)
		w.CloseWithError(err)
	}()
	return r
}
