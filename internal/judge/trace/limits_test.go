package trace_test

import (
	"bytes"
	"net/netip"
	"strings"
	"testing"

	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
)

// onStreams repeats one status on n combinations of destination and channel.
func onStreams(n int) (r recording) {
	status := newScript(survey()).status("Alpha", "Bravo", true).recording[0]
	for i := range n {
		d := status
		d.To, d.Data = netip.AddrPortFrom(d.To.Addr(), uint16(50000+i/256)), bytes.Clone(d.Data)
		d.Data[1] = byte(i)
		r = append(r, d)
	}
	return r
}

func TestTooManyStreamsEndTheTrace(t *testing.T) {
	if doc := onStreams(16384).judge(trace.Options{}); doc.Run.Error != "" {
		t.Errorf("at the limit: %s", doc.Run.Error)
	}
	doc := onStreams(16400).judge(trace.Options{})
	if want := "packet 16385: more than 16384 combinations"; !strings.Contains(doc.Run.Error, want) || doc.ExitCode() == results.ExitOK {
		t.Errorf("past the limit: exit code %d, %q", doc.ExitCode(), doc.Run.Error)
	}
}
