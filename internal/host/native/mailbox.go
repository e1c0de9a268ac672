package native

import (
	"sync/atomic"
	"time"
)

// mailbox is memory shared with one thread, with a slot for each direction. Waking a reader through
// the socket costs far more than a container call, so a reader first watches its slot for a moment.
// A frame that comes in that time, and fits, goes there. Any other goes through the socket.
//
// The thread's process may write anything here at any time, so a frame is copied before it is read.
// runtime/mailbox.c is the other side.
type mailbox struct {
	*slots
	lateness, rest int
}

type slots struct{ out, in slot }

type slot struct {
	state atomic.Uint32
	_     [60]byte
	frame [slotSize]byte
}

const slotSize = 16384 - 64

// A slot's reader sets its state at each turn. Either side ends a watch, by compare and swap.
const (
	slotShut = iota // the next frame goes through the socket
	slotWatched
	slotFull
)

const (
	watchTime = 50 * time.Microsecond
	// A watcher gives way to other threads, and is late if they keep the processor. That happens now and
	// then on any machine. Where it does in more than one watch of lateWeight, a wake-up through the socket
	// comes sooner, and the reader goes without watching for restTurns.
	lateTime   = 500 * time.Microsecond
	lateWeight = 16
	restTurns  = 2048
)

// post reports false if the frame must go through the socket. Either way the watch for the answer
// begins, before the thread can give one.
func (m *mailbox) post(encoded []byte) bool {
	if m.rest > 0 {
		m.rest--
		m.in.state.Store(slotShut)
	} else {
		m.in.state.Store(slotWatched)
	}
	if len(encoded) > slotSize || m.out.state.Load() != slotWatched {
		m.out.state.CompareAndSwap(slotWatched, slotShut)
		return false
	}
	copy(m.out.frame[:], encoded)
	return m.out.state.CompareAndSwap(slotWatched, slotFull)
}

// await reports whether the next frame is in the mailbox. If not, it will come through the socket.
func (m *mailbox) await() bool {
	if m.in.state.Load() == slotWatched {
		m.note(m.watch())
	}
	return m.in.state.Load() == slotFull
}

func (m *mailbox) watch() (waited time.Duration) {
	for start := time.Now(); ; {
		yieldProcessor()
		waited = time.Since(start)
		if m.in.state.Load() != slotWatched || waited > watchTime && m.in.state.CompareAndSwap(slotWatched, slotShut) {
			return waited
		}
	}
}

func (m *mailbox) note(waited time.Duration) {
	switch {
	case waited < lateTime:
		m.lateness = max(m.lateness-1, 0)
	case m.lateness < 3*lateWeight:
		m.lateness += lateWeight
	default:
		m.rest = restTurns
	}
}

// collect overwrites a buffer with the frame that await found.
func (m *mailbox) collect(buffer []byte) ([]byte, error) {
	buffer = append(buffer[:0], m.in.frame[:headSize]...)
	size, err := frameSize(buffer, slotSize-headSize)
	if err != nil {
		return nil, err
	}
	return append(buffer, m.in.frame[headSize:size]...), nil
}
