package serve

import (
	"bytes"
	"context"
	"io"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// logCount keeps the measure of a log, and not its text.
type logCount struct{ lines, discards atomic.Int64 }

var suppressed = regexp.MustCompile(`(\d+) more lines suppressed`)

func (l *logCount) Write(line []byte) (int, error) {
	l.lines.Add(1)
	if match := suppressed.FindSubmatch(line); match != nil {
		n, _ := strconv.ParseInt(string(match[1]), 10, 64)
		l.discards.Add(n)
	} else if bytes.Contains(line, []byte("discarded")) {
		l.discards.Add(1)
	}
	return len(line), nil
}

// busyModules have each client send events and requests for as long as its server answers.
func busyModules(t *testing.T, answered *atomic.Int64) map[string]reference.Factory {
	return map[string]reference.Factory{
		"ServerCode": func(*model.Module) reference.Module { return &server{} },
		"ClientCode": func(m *model.Module) reference.Module {
			supervisor := reference.StandIn(m)
			return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
				supervisor.Handle(c, entry)
				e, _ := entry.(reference.AvailabilityChanged)
				for track := int64(0); e.Available; track++ {
					c.Send("plot", model.Int(track), model.Float(1.5))
					outputs, status := c.RequestSync("scale", model.Int(track), model.Float(1.5))
					if status != reference.OK {
						return
					}
					if outputs[0].Float() != 1.5*float64(track) {
						t.Errorf("%s: track %d was answered with %v", m.Component.Name, track, outputs[0].Float())
					}
					answered.Add(1)
				}
			})
		},
	}
}

// join starts a platform. It ends either in good order, or as in a crash, without a word to its peers.
func join(t *testing.T, config reference.Config) (end func(crash bool)) {
	network, err := listen(config.Project, config.Platform, "", io.Discard)
	if err != nil {
		t.Error(err)
		return func(bool) {}
	}
	config.Transport, config.Heartbeat, config.PeerTimeout = network.endpoint, 50*time.Millisecond, 500*time.Millisecond
	platform, err := reference.New(config)
	if err != nil {
		panic(err) // the ring is a valid project
	}
	platform.Start()
	network.deliverTo(platform)
	return func(crash bool) {
		if crash {
			network.close()
		}
		platform.Stop()
		network.close()
	}
}

type footprint struct{ heap, goroutines, descriptors int }

func measure() footprint {
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	open, _ := os.ReadDir("/proc/self/fd")
	return footprint{int(memory.HeapAlloc), runtime.NumGoroutine(), len(open)}
}

// P0 serves throughout. Its two neighbours keep it busy and keep restarting, and P8 floods it.
func TestSoakUnderRestartsAndFloods(t *testing.T) {
	rounds, malformed, sweeps := 3, 10_000, 1
	if os.Getenv("ECOACONF_SOAK") != "" {
		rounds, malformed, sweeps = 10, 100_000, 10
	}
	g, project, began := gomega.NewWithT(t), loadRing(t, writeRing(t, 16, 16)), time.Now()
	flood := newFlooder(t, project.Platform("P8"), project.Platform("P0"))
	var security, faults logCount
	var answered, served, restarts atomic.Int64
	stop := join(t, reference.Config{
		Project: project, Platform: "P0", Modules: busyModules(t, &answered), SecurityLog: &security, FaultLog: &faults, State: t.TempDir(),
	})
	defer stop(false)

	var first footprint
	for round := range rounds {
		answeredBefore, servedBefore := answered.Load(), served.Load()
		ctx, pause := context.WithCancel(t.Context())
		var peers sync.WaitGroup
		for _, name := range []string{"P1", "P15"} {
			peers.Go(func() {
				for life := 0; ctx.Err() == nil; life++ {
					end := join(t, reference.Config{Project: project, Platform: name, Modules: busyModules(t, &served)})
					time.Sleep(time.Duration(10+life%40) * time.Millisecond)
					end(life%2 == 0)
					restarts.Add(1)
				}
			})
		}
		for range malformed {
			flood.malformed()
		}
		for range sweeps {
			flood.firstFragments()
		}
		flood.catchUp()
		g.Eventually(answered.Load, "1m").Should(gomega.BeNumerically(">", answeredBefore), "P0's client is stuck")
		g.Eventually(served.Load, "1m").Should(gomega.BeNumerically(">", servedBefore), "P0's server is stuck")
		pause()
		peers.Wait()

		if round == 0 {
			first = measure()
			g.Expect(first.heap).To(gomega.BeNumerically("<", 80<<20), "64 MiB of partial messages, and the rest")
		}
		g.Eventually(func(g gomega.Gomega) {
			now := measure()
			g.Expect(now.heap).To(gomega.BeNumerically("<", first.heap+1<<20), "heap")
			g.Expect(now.goroutines).To(gomega.BeNumerically("<=", first.goroutines), "goroutines")
			g.Expect(now.descriptors).To(gomega.BeNumerically("<=", first.descriptors), "descriptors")
		}, "10s", "100ms").Should(gomega.Succeed())
		t.Logf("round %d: %+v, %d restarts, %d requests", round, measure(), restarts.Load(), answered.Load()+served.Load())
	}

	g.Eventually(security.discards.Load, "10s").Should(gomega.BeNumerically(">=", rounds*malformed), "each discard is logged or counted")
	// A burst of 300, then 10 lines and a summary each second.
	allowed := 300 + 11*(time.Since(began).Seconds()+1)
	g.Expect(security.lines.Load()).To(gomega.BeNumerically("<=", allowed))
	g.Expect(faults.lines.Load()).To(gomega.BeNumerically("<=", allowed))
	t.Logf("%d discards in %d lines", security.discards.Load(), security.lines.Load())
}
