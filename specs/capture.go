package specs

import (
	"cmp"
	"io"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
)

// record has the bench write its traffic to w, if there is one. finish notes a capture that is not whole.
func record(b *bench.Bench, w io.Writer) (finish func(*results.Run), err error) {
	if w == nil {
		return func(*results.Run) {}, nil
	}
	writer, err := capture.NewWriter(w)
	if err != nil {
		return nil, err
	}
	b.Record(writer)
	return func(run *results.Run) {
		if err := cmp.Or(b.RecordErr(), writer.Flush()); err != nil {
			run.Notes = append(run.Notes, "the capture is not whole: "+err.Error())
		}
	}, nil
}
