package serve

import (
	"errors"
	"fmt"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/reference/udp"
)

func TestThePacerPausesAfterFullDatagramsAndTheSenderDoesNot(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, start := gomega.NewWithT(t), time.Now()
		var written []string
		p := newPacer(func(datagram []byte) error {
			written = append(written, fmt.Sprintf("%d at %v", datagram[0], time.Since(start)))
			return nil
		})
		buffer := make([]byte, udp.MaxDatagram)
		for i, size := range []int{30, udp.MaxDatagram, udp.MaxDatagram, udp.MaxDatagram - 1, 30} {
			buffer[0] = byte(i)
			g.Expect(p.send(buffer[:size])).To(gomega.Succeed())
		}
		g.Expect(time.Since(start)).To(gomega.BeZero())
		p.flush()
		g.Expect(written).To(gomega.Equal([]string{"0 at 0s", "1 at 0s", "2 at 1ms", "3 at 2ms", "4 at 2ms"}))
	})
}

func TestAFullBacklogHoldsTheSenderAndLosesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, start := gomega.NewWithT(t), time.Now()
		var written atomic.Int64
		p := newPacer(func([]byte) error { written.Add(1); return nil })
		const atOnce = 1 + maxBacklog/udp.MaxDatagram
		full := make([]byte, udp.MaxDatagram)
		for range atOnce + 3 {
			g.Expect(p.send(full)).To(gomega.Succeed())
		}
		g.Expect(time.Since(start)).To(gomega.Equal(3 * time.Millisecond))
		p.flush()
		g.Expect(written.Load()).To(gomega.BeEquivalentTo(atOnce + 3))
	})
}

func TestEverySendToAnUnreachablePeerFails(t *testing.T) {
	unreachable := errors.New("unreachable")
	p := newPacer(func([]byte) error { return unreachable })
	for _, size := range []int{udp.MaxDatagram, 30} {
		gomega.NewWithT(t).Expect(p.send(make([]byte, size))).To(gomega.MatchError(unreachable))
	}
}
