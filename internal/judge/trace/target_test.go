package trace_test

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"ecoaconf/internal/dev/ratio"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// busy makes a conversation of n datagrams, in which each operation between two platforms takes its turn.
func busy(project *model.Project, n int) recording {
	s := newScript(project).handshake()
	for sequence := uint32(1); len(s.recording) < n; {
		for _, w := range project.Wires {
			provider, requirer := project.Deployment.PlatformOf(w.Service.Component).Name, project.Deployment.PlatformOf(w.Requirer).Name
			for _, op := range w.Operations {
				if provider+requirer != "AlphaBravo" && provider+requirer != "BravoAlpha" {
					continue
				}
				switch op.Operation.Mechanism {
				case model.RequestResponse:
					s.send(requirer, provider, call(op, op.Operation.Inputs, sequence))
					s.send(provider, requirer, call(op, op.Operation.Outputs, sequence))
					sequence++
				case model.EventReceivedByProvider:
					s.send(requirer, provider, call(op, op.Operation.Inputs, 0))
				default:
					s.send(provider, requirer, call(op, op.Operation.Inputs, 0))
				}
			}
		}
	}
	return s.recording[:n]
}

func call(op *model.WireOperation, fields []model.Field, sequence uint32) eli.Message {
	var values []model.Value
	for _, f := range fields {
		values = append(values, f.Type.Default())
	}
	header := eli.Header{Domain: eli.Service, ID: uint32(op.EUID), Sequence: sequence}
	return eli.Message{Header: header, Payload: must(eli.AppendPayload(nil, fields, values))}
}

func passes(b *testing.B, capture io.Reader, o trace.Options) {
	if doc := must(trace.Judge(b.Context(), capture, o)); doc.ExitCode() != results.ExitOK {
		b.Fatalf("it fails %v, and leaves %v inconclusive", with(doc, results.Fail), with(doc, results.Inconclusive))
	}
}

func saved(b *testing.B, project *model.Project, n int) string {
	path := filepath.Join(b.TempDir(), "busy.pcap")
	must(0, os.WriteFile(path, busy(project, n).pcap(1<<18), 0o600))
	runtime.GC()
	return path
}

func BenchmarkTargetTrace(b *testing.B) {
	o := trace.Options{Project: survey()}
	usual, large := saved(b, o.Project, 200_000), saved(b, o.Project, 2_000_000)
	tracing := func(path string) func() time.Duration {
		return ratio.Timed(func() {
			file := must(os.Open(path))
			defer file.Close()
			passes(b, file, o)
		})
	}
	live := func(path string) float64 {
		file := must(os.Open(path))
		defer file.Close()
		gauge := &heapGauge{file: file, every: int(must(file.Stat()).Size() / 20)}
		passes(b, gauge, o)
		return float64(gauge.peak)
	}
	tshark := ratio.Timed(func() {
		listing := must(exec.Command("tshark", "-n", "-r", usual, "-T", "fields", "-e", "udp.payload").Output())
		if n := bytes.Count(listing, []byte("\n")); n != 200_000 {
			b.Fatalf("tshark listed %d datagrams", n)
		}
	})
	ratio.AtLeast(b, "speed of `trace` on 200,000 datagrams, against `tshark`", ratio.Of(3, tshark, tracing(usual)), 10)
	ratio.AtMost(b, "time of `trace` on ten times the input", ratio.Of(5, tracing(large), ratio.Mean(10, tracing(usual))), 12)
	ratio.AtMost(b, "memory of `trace` on ten times the input", live(large)/live(usual), 1.25)
}

// heapGauge measures the live heap each time that some more of a file has been read.
type heapGauge struct {
	file        *os.File
	every, read int
	peak        uint64
}

func (g *heapGauge) Read(p []byte) (int, error) {
	n, err := g.file.Read(p)
	if g.read += n; g.read >= g.every {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		g.read, g.peak = 0, max(g.peak, m.HeapAlloc)
	}
	return n, err
}
