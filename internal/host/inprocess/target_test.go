package inprocess_test

import (
	"context"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/fixtures"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/reference"
	"ecoaconf/specs/target"
)

type next = func(peer string, data []byte)

// junk is a whole message from Bravo, whose platform ID is 2, that is too short for an ELI header.
var junk = []byte{0x32, 0, 0, 0, 'x'}

func open(t *testing.T, w inprocess.Wrapping) (*inprocess.Target, *gomega.WithT) {
	g := gomega.NewWithT(t)
	options := inprocess.Options{Project: fixtures.Survey, Platform: "Alpha"}
	options.Wrap = func() inprocess.Wrapping { return w }
	platform, err := inprocess.New(options)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(platform.Open(t.Context())).To(gomega.Succeed())
	t.Cleanup(func() { _ = platform.Close() })
	return platform, g
}

// watch gives, for each datagram that reaches Bravo within an hour, how long it took.
func watch(platform target.Target) (delays []time.Duration) {
	begun := platform.Now()
	for {
		d, ok := platform.Receive(context.Background(), begun.Add(time.Hour))
		if !ok {
			return delays
		}
		if d.To == "Bravo" {
			delays = append(delays, d.At.Sub(begun))
		}
	}
}

func TestEveryStartRunsOnVirtualTime(t *testing.T) {
	platform, g := open(t, inprocess.Wrapping{})
	begun := platform.Now()
	first := watch(platform)
	g.Expect(first).To(gomega.Equal([]time.Duration{0, inprocess.LoadTime}), "DOWN, then UP")
	g.Expect(platform.Now().Sub(begun)).To(gomega.Equal(time.Hour))
	g.Expect(platform.Restart(t.Context())).To(gomega.Succeed())
	g.Expect(watch(platform)).To(gomega.Equal(first), "no farewell")
}

func TestTimersEndWithTheirPlatform(t *testing.T) {
	platform, g := open(t, inprocess.Wrapping{DatagramOut: func(n *inprocess.Net, peer string, data []byte, next next) {
		n.Clock.AfterFunc(time.Minute, func() { next(peer, data) })
	}})
	g.Expect(platform.Restart(t.Context())).To(gomega.Succeed())
	g.Expect(watch(platform)).To(gomega.Equal([]time.Duration{time.Minute, time.Minute + inprocess.LoadTime}))
}

func TestFiltersRunInOrderAndTheNetEntersBelowThem(t *testing.T) {
	var seen []string
	note := func(name string, then inprocess.Filter) inprocess.Filter {
		return func(n *inprocess.Net, peer string, data []byte, next next) {
			seen = append(seen, name+" "+peer)
			then(n, peer, data, next)
		}
	}
	pass := func(_ *inprocess.Net, peer string, data []byte, next next) { next(peer, data) }
	platform, g := open(t, inprocess.Wrapping{
		DatagramIn: note("datagram in", pass),
		MessageIn: note("message in", func(n *inprocess.Net, peer string, data []byte, _ next) {
			n.SendMessage("Charlie", data)
			n.DeliverMessage(peer, data)
		}),
		MessageOut:  note("message out", pass),
		DatagramOut: note("datagram out", pass),
	})
	watch(platform)
	g.Expect(seen).To(gomega.ContainElements("message out Bravo", "datagram out Bravo"))
	g.Expect(platform.Describe().SecurityLog()).To(gomega.BeEmpty())

	seen = nil
	g.Expect(platform.Send(junk)).To(gomega.Succeed())
	g.Expect(seen).To(gomega.Equal([]string{"datagram in Bravo", "message in Bravo", "datagram out Charlie"}))
	g.Expect(platform.Describe().SecurityLog()).To(gomega.ContainSubstring("Bravo"))
	d, _ := platform.Receive(t.Context(), time.Time{})
	g.Expect(d.Data).To(gomega.HaveLen(len(junk)))
}

func TestConfigCannotChangeTheSuitesModel(t *testing.T) {
	platform, g := open(t, inprocess.Wrapping{Config: func(c *reference.Config) { c.Project.Platform("Alpha").Binding.PlatformID += 2 }})
	g.Expect(platform.Restart(t.Context())).To(gomega.Succeed())
	d, _ := platform.Receive(t.Context(), platform.Now())
	g.Expect(d.Data[0]).To(gomega.BeEquivalentTo(0x33))
	g.Expect(platform.Describe().Project.Platform("Alpha").Binding.PlatformID).To(gomega.BeEquivalentTo(1))
}
