package relay

import (
	"context"
	"io"
	"net"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/command/serve"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/results"
	"ecoaconf/reference"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// acrossSockets gives the served reference as a target. Each side's project has its own platforms at
// ports of their own, and the other side's at the relay's.
func acrossSockets(t *testing.T, n Network, allowed target.Allowances) target.Target {
	g := NewWithT(t)
	project, err := builtin.Project()
	g.Expect(err).NotTo(HaveOccurred())
	relay := n.OnLoopback()
	t.Cleanup(relay.Close)
	var suitePorts, servedPorts []uint
	for _, p := range project.Platforms {
		held, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
		g.Expect(err).NotTo(HaveOccurred())
		defer held.Close() // so that the relay cannot take the port
		port := held.LocalAddr().(*net.UDPAddr).AddrPort().Port()
		route, near, far := relay.ToSuite, &suitePorts, &servedPorts
		if p.Name == builtin.Platform {
			route, near, far = relay.ToPlatform, far, near
		}
		relayed, err := route(port)
		g.Expect(err).NotTo(HaveOccurred())
		*near, *far = append(*near, uint(port)), append(*far, uint(relayed))
	}
	project, err = builtin.OnLoopback("", suitePorts)
	g.Expect(err).NotTo(HaveOccurred())
	served, err := builtin.OnLoopback("", servedPorts)
	g.Expect(err).NotTo(HaveOccurred())

	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error, 1)
	platform, err := target.OverUDP(target.UDPOptions{
		Description: target.Description{Name: "the served reference", Project: project, Platform: builtin.Platform, Allowances: allowed},
		Start: func(_ context.Context, heard <-chan struct{}) error {
			go func() {
				ended <- serve.Run(ctx, serve.Options{Config: reference.Config{Project: served, Platform: builtin.Platform, Heartbeat: time.Second}}, io.Discard)
			}()
			select {
			case <-heard:
				t.Cleanup(func() { stop(); g.Expect(<-ended).To(Succeed()) })
				return nil
			case err := <-ended:
				return err
			}
		},
	})
	g.Expect(err).NotTo(HaveOccurred())
	t.Cleanup(stop)
	return platform
}

func TestTheServedReferenceNeverFailsAcrossSockets(t *testing.T) {
	g := NewWithT(t)
	mishaps := all(0.004)
	mishaps.Longest = 200 * time.Millisecond
	platform := acrossSockets(t, Network{ToPlatform: mishaps, ToSuite: mishaps, Seed: *firstSeed}, target.Allowances{Answer: 300 * time.Millisecond})
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()

	// An answer, a discard, a peer that goes DOWN, and a queue that probes watch.
	selection := []string{"P6-6.1.2.1-17", "P6-6.1.1-04", "P6-6.3-13", "P3-7.2-04"}
	doc, err := specs.Run(ctx, platform, specs.Options{Only: selection})
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(doc.Run.Error).To(BeEmpty())
	g.Expect(doc.Run.Notes).To(ContainElement(ContainSubstring("the network loses, repeats, reorders or holds up")))
	requireNoFail(t, *firstSeed, doc.Requirements)
	var count tally
	count.add(doc.Requirements)
	t.Log(&count)
	g.Expect(count.verdicts[results.Pass]).To(BeNumerically(">", 0))
}
