package native

import (
	"bytes"
	"encoding/binary"
	"io"
	"testing"

	"github.com/onsi/gomega"
)

func TestOnlyAFrameThatFitsAndIsWatchedForPassesTheSocket(t *testing.T) {
	g := gomega.NewWithT(t)
	for _, c := range []struct {
		state  uint32
		size   int
		posted bool
	}{{slotWatched, slotSize, true}, {slotWatched, slotSize + 1, false}, {slotShut, headSize, false}, {99, headSize, false}} {
		var socket bytes.Buffer
		ours := newChannel(monologue{Writer: &socket})
		ours.mailbox = &mailbox{slots: new(slots)}
		slot := &ours.mailbox.out
		slot.state.Store(c.state)
		g.Expect(ours.write(frame{bytes: bytes.Repeat([]byte{7}, c.size-headSize)})).To(gomega.Succeed())
		if c.posted {
			g.Expect([]int{int(slot.state.Load()), int(slot.frame[slotSize-1]), socket.Len()}).To(gomega.Equal([]int{slotFull, 7, 0}))
		} else {
			g.Expect(slot.state.Load()).NotTo(gomega.BeElementOf(uint32(slotWatched), uint32(slotFull)))
			g.Expect(socket.Len()).To(gomega.Equal(c.size))
		}
	}
}

func TestAWatchEndsAndLeavesTheFrameToTheSocket(t *testing.T) {
	g, ours := gomega.NewWithT(t), newChannel(monologue{io.NopCloser(bytes.NewReader(nil)), io.Discard})
	ours.mailbox = &mailbox{slots: new(slots)}
	g.Expect(ours.write(frame{})).To(gomega.Succeed())
	g.Expect(ours.read()).Error().To(gomega.MatchError(io.EOF))
	g.Expect(ours.mailbox.in.state.Load()).To(gomega.BeEquivalentTo(slotShut))
}

func TestALengthPastTheSlotIsRefused(t *testing.T) {
	g, m := gomega.NewWithT(t), &mailbox{slots: new(slots)}
	binary.BigEndian.PutUint32(m.in.frame[:], slotSize-headSize)
	g.Expect(m.collect(nil)).To(gomega.HaveLen(slotSize))
	binary.BigEndian.PutUint32(m.in.frame[:], slotSize-headSize+1)
	g.Expect(m.collect(nil)).Error().To(gomega.MatchError(errProtocol))
}

func TestAReaderThatIsOftenLateRests(t *testing.T) {
	g, m := gomega.NewWithT(t), &mailbox{slots: new(slots)}
	for i := range 100 * lateWeight {
		if m.note(0); i%(2*lateWeight) == 0 {
			m.note(lateTime)
		}
	}
	g.Expect(m.rest).To(gomega.BeZero())
	for range 5 {
		m.note(lateTime)
	}
	m.post(nil)
	g.Expect(m.in.state.Load()).To(gomega.BeEquivalentTo(slotShut))
}
