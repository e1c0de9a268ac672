package serve

import (
	"encoding/binary"
	"net"
	"sync"
	"testing"
	"time"

	"ecoaconf/internal/dev/ratio"
	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// fromOneClient does the work in the first client of a ring of two stations.
func fromOneClient(b *testing.B, platforms int, work func(reference.Container)) {
	serveRing(b, loadRing(b, writeRing(b, 2, platforms)), func(c reference.Container, station string) {
		if station == "s0" {
			work(c)
		}
	})
}

// compare is ratio.Of that also reports both times for one of n operations.
func compare(b *testing.B, rounds, n int, work, against func() time.Duration) float64 {
	noting := func(times *[]time.Duration, job func() time.Duration) func() time.Duration {
		return func() time.Duration {
			d := job()
			*times = append(*times, d)
			return d
		}
	}
	var own, base []time.Duration
	figure := ratio.Of(rounds, noting(&own, work), noting(&base, against))
	b.ReportMetric(float64(ratio.Median(own))/float64(n), "ns/op")
	b.ReportMetric(float64(ratio.Median(base))/float64(n), "baseline-ns/op")
	return figure
}

func BenchmarkTargetLocalRequest(b *testing.B) {
	const requests = 50_000 // enough for several collections, whose cost counts
	ping, pong := make(chan int), make(chan int)
	defer close(ping)
	go func() {
		for n := range ping {
			pong <- n
		}
	}()
	var figure float64
	fromOneClient(b, 1, func(c reference.Container) {
		figure = compare(b, 31, requests, ratio.Timed(func() {
			for i := range requests {
				scale(b, c, i)
			}
		}), ratio.Timed(func() {
			for i := range requests {
				ping <- i
				<-pong
			}
		}))
	})
	ratio.AtMost(b, "request-response between two local Go modules, against a ping-pong over two channels", figure, 3)
}

// The sizes of the ring's datagrams.
const (
	emptySize = udp.HeaderSize + eli.HeaderSize
	plotSize  = emptySize + 4 + 8 // also that of a request to scale
)

// barePeer is the yardstick for a platform: two plain sockets, and a goroutine that answers.
type barePeer struct {
	b          *testing.B
	near, far  *net.UDPConn
	in, out    [plotSize]byte
	farAddress *net.UDPAddr
}

// newBarePeer sends back what answer gives, unless that is nil.
func newBarePeer(b *testing.B, answer func(datagram []byte) []byte) *barePeer {
	p := &barePeer{b: b, near: loopback(b), far: loopback(b)}
	p.farAddress = p.far.LocalAddr().(*net.UDPAddr)
	var serving sync.WaitGroup
	serving.Go(func() {
		buffer, back := make([]byte, udp.MaxDatagram), p.near.LocalAddr().(*net.UDPAddr).AddrPort()
		for {
			size, err := p.far.Read(buffer)
			if err != nil {
				return
			}
			if reply := answer(buffer[:size]); reply != nil {
				_, _ = p.far.WriteToUDPAddrPort(reply, back) // the other end misses it
			}
		}
	})
	watchdog := time.AfterFunc(time.Minute, func() { _ = p.near.Close() })
	b.Cleanup(func() {
		watchdog.Stop()
		_, _ = p.near.Close(), p.far.Close()
		serving.Wait()
	})
	return p
}

func (p *barePeer) send(size, number int) {
	binary.BigEndian.PutUint32(p.out[:], uint32(number))
	if _, err := p.near.WriteToUDPAddrPort(p.out[:size], p.farAddress.AddrPort()); err != nil {
		p.b.Error(err)
	}
}

func (p *barePeer) expect(number int) {
	if _, err := p.near.Read(p.in[:]); err != nil || binary.BigEndian.Uint32(p.in[:]) != uint32(number) {
		p.b.Errorf("got % x and %v, not %d", p.in[:4], err, number)
	}
}

func BenchmarkTargetRequestOverUDP(b *testing.B) {
	times := make([]time.Duration, 2000)
	median := func(exchange func(i int)) func() time.Duration {
		return func() time.Duration {
			for i := range times {
				start := time.Now()
				exchange(i)
				times[i] = time.Since(start)
			}
			return ratio.Median(times)
		}
	}
	bare := newBarePeer(b, func(datagram []byte) []byte { return datagram })
	var figure float64
	fromOneClient(b, 2, func(c reference.Container) {
		figure = compare(b, 31, 1, median(func(i int) { scale(b, c, i) }), median(func(i int) {
			bare.send(plotSize, i)
			bare.expect(i)
		}))
	})
	ratio.AtMost(b, "request-response between two platforms over UDP, median, against a bare UDP ping-pong", figure, 2)
}

// After each window of events, both senders ask how many have arrived in order, and wait to hear.
func BenchmarkTargetEventsOverELI(b *testing.B) {
	const window, events = 64, 200 * 64
	stream := func(send, confirm func(sent int)) func() time.Duration {
		sent := 0
		return ratio.Timed(func() {
			for range events {
				send(sent)
				if sent++; sent%window == 0 {
					confirm(sent)
				}
			}
		})
	}
	var plots uint32
	bare := newBarePeer(b, func(datagram []byte) []byte {
		if len(datagram) == emptySize {
			binary.BigEndian.PutUint32(datagram, plots)
			return datagram
		}
		if binary.BigEndian.Uint32(datagram) == plots {
			plots++
		}
		return nil
	})
	var figure float64
	fromOneClient(b, 2, func(c reference.Container) {
		figure = 1 / compare(b, 21, events, stream(func(sent int) {
			c.Send("plot", model.Int(int64(sent)), model.Float(1.5))
		}, func(sent int) {
			if outputs, status := c.RequestSync("count"); status != reference.OK || outputs[0].Int() != int64(sent) {
				b.Errorf("%v: %d of %d events arrived", status, outputs[0].Int(), sent)
			}
		}), stream(func(sent int) { bare.send(plotSize, sent) }, func(sent int) {
			bare.send(emptySize, 0)
			bare.expect(sent)
		}))
	})
	ratio.AtLeast(b, "rate of events over ELI, none lost, against bare UDP datagrams", figure, 0.5)
}

// A life is all of: check and load the XML, start, 20 requests from each client, stop.
// Platforms share one loaded project, since each would load it on a machine of its own.
func BenchmarkTargetServeTenTimesTheSize(b *testing.B) {
	life := func(modules, platforms int) func() time.Duration {
		folder := writeRing(b, modules/2, platforms)
		return ratio.Timed(func() {
			serveRing(b, loadRing(b, folder), func(c reference.Container, _ string) {
				for track := range 20 {
					scale(b, c, track)
				}
			})
		})
	}
	b.Run("modules", func(b *testing.B) {
		ratio.AtMost(b, "`serve` with 2,000 modules, against 200", compare(b, 9, 1, life(2000, 1), life(200, 1)), 12)
	})
	b.Run("platforms", func(b *testing.B) {
		ratio.AtMost(b, "`serve` with 2,000 modules on 16 platforms, against 200 on 2", compare(b, 9, 1, life(2000, 16), life(200, 2)), 12)
	})
}
