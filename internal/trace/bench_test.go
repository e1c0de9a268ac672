package trace_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/internal/trace"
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

func timeTrace(b *testing.B, path string, o trace.Options) time.Duration {
	start, file := time.Now(), must(os.Open(path))
	defer file.Close()
	if doc := must(trace.Judge(b.Context(), file, o)); doc.ExitCode() != results.ExitOK {
		b.Fatalf("it fails %v, and leaves %v inconclusive", with(doc, results.Fail), with(doc, results.Inconclusive))
	}
	return time.Since(start)
}

func saved(b *testing.B, project *model.Project, n int) string {
	path := filepath.Join(b.TempDir(), "busy.pcap")
	must(0, os.WriteFile(path, busy(project, n).pcap(1<<18), 0o600))
	runtime.GC()
	return path
}

func BenchmarkTraceAgainstTshark(b *testing.B) {
	if _, err := exec.LookPath("tshark"); err != nil {
		b.Skip("tshark is not installed")
	}
	o := trace.Options{Project: survey()}
	path := saved(b, o.Project, 200_000)
	start := time.Now()
	must(0, exec.Command("tshark", "-r", path, "-T", "fields", "-e", "udp.payload").Run())
	tshark := time.Since(start)
	for b.Loop() {
		timeTrace(b, path, o)
	}
	b.ReportMetric(tshark.Seconds()/(b.Elapsed().Seconds()/float64(b.N)), "x-faster")
}

// BenchmarkTraceTenTimesTheInput gives the ratios of the time, and of the most memory that is live.
func BenchmarkTraceTenTimesTheInput(b *testing.B) {
	o := trace.Options{Project: survey()}
	measure := func(path string) (time.Duration, float64) {
		took := timeTrace(b, path, o)
		file := must(os.Open(path))
		defer file.Close()
		gauge := &heapGauge{file: file, every: int(must(file.Stat()).Size() / 10)}
		must(trace.Judge(b.Context(), gauge, o))
		return took, float64(gauge.peak)
	}
	usual, large := saved(b, o.Project, 200_000), saved(b, o.Project, 2_000_000)
	for b.Loop() {
		t1, m1 := measure(usual)
		t10, m10 := measure(large)
		b.ReportMetric(t10.Seconds()/t1.Seconds(), "x-time")
		b.ReportMetric(m10/m1, "x-memory")
		b.ReportMetric(m10/(1<<20), "MiB-live")
	}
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
