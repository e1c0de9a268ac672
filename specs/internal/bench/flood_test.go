package bench_test

import (
	"context"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// flooder is a target that, when told to, sends status requests without end and without letting time pass.
type flooder struct {
	target.Target
	to     string
	header udp.Header
	sent   int
}

func (f *flooder) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	if f.to == "" || f.sent > 200_000 {
		return f.Target.Receive(ctx, deadline)
	}
	f.sent++
	f.header.Counter++
	return target.Datagram{To: f.to, At: f.Now(), Data: bench.Management(eli.PlatformStatusRequest, 0).Append(f.header.Append(nil))}, true
}

func TestAFloodLeavesASpecInconclusive(t *testing.T) {
	g := gomega.NewWithT(t)
	reference, err := inprocess.New(builtin.API())
	g.Expect(err).NotTo(gomega.HaveOccurred())
	f := &flooder{Target: reference}
	b, err := bench.New(t.Context(), f)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	b.Open()
	defer b.Close()
	o := b.Run(bench.Requirement("P6-6.1.1-01", "waits", func(t *bench.Bench) {
		f.to, f.sent, f.header = t.Peers[0].Name, 0, udp.Header{Part: udp.Whole, Platform: t.Platform.Binding.PlatformID, Channel: 9}
		t.Peers[0].Mute = true
		t.Pause(time.Second)
		t.Saw("a quiet second")
	}))
	g.Expect(o.Verdict).To(gomega.Equal(results.Inconclusive))
	g.Expect(o.Reason).To(gomega.ContainSubstring("more than the suite can keep"))
}
