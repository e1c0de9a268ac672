package udp

import (
	"container/list"
	"errors"
	"fmt"
	"time"
)

// MaxMessage is the longest ELI message that an Endpoint reassembles.
const MaxMessage = 16 << 20

// budgetFactor is how many messages of the greatest length may be in progress at once.
const budgetFactor = 4

// maxPause is how long a partial message waits for its next fragment. Counters come round again,
// by wrapping or by a restart, so an old beginning would in the end fit another message's end.
const maxPause = 30 * time.Second

// Reasons to drop a fragment or a partial message.
var (
	ErrGap         = errors.New("counter gap inside a message")
	ErrOrphan      = errors.New("fragment of no message in progress")
	ErrInterrupted = errors.New("message never ended")
	ErrTooLong     = errors.New("message is too long")
	ErrEvicted     = errors.New("no room for more partial messages")
	ErrExpired     = errors.New("the next fragment never came")
)

// reassembler gathers fragments into messages, for each platform and channel apart.
// It never reads the ELI header. It is for one goroutine.
type reassembler struct {
	maxMessage int
	held       int // the capacity of all partial messages
	partials   map[sender]*partial
	order      list.List // of *partial, the longest silent first
}

type partial struct {
	from    sender
	counter uint16    // of the last fragment
	heard   time.Time // when that came
	data    []byte
	place   *list.Element
}

// newReassembler takes messages of up to maxMessage bytes. The partial messages of all senders
// together hold at most budgetFactor times as much.
func newReassembler(maxMessage int) *reassembler {
	return &reassembler{maxMessage: maxMessage, partials: map[sender]*partial{}}
}

// Add takes one fragment, and gives the message that it completes or nil. A Whole message is
// the fragment itself; any other belongs to the caller.
//
// The error says what was dropped. ErrInterrupted, ErrEvicted and ErrExpired are about earlier
// messages, and a message may come with them.
func (r *reassembler) Add(h Header, fragment []byte) (message []byte, err error) {
	expired := r.expire()
	message, err = r.take(h, fragment)
	return message, both(expired, err)
}

func (r *reassembler) take(h Header, fragment []byte) (message []byte, err error) {
	from := h.sender()
	p := r.partials[from]
	if h.Part == Begin || h.Part == Whole {
		if p != nil {
			err = fmt.Errorf("%v: %w: %d bytes dropped", from, ErrInterrupted, len(p.data))
			r.remove(p)
		}
		message, startErr := r.start(h, fragment)
		return message, both(err, startErr)
	}
	if p == nil {
		return nil, fmt.Errorf("%v: %w: %v, counter %d", from, ErrOrphan, h.Part, h.Counter)
	}
	if h.Counter != p.counter+1 {
		r.remove(p)
		return nil, fmt.Errorf("%v: %w: %d after %d", from, ErrGap, h.Counter, p.counter)
	}
	return r.extend(p, h, fragment)
}

func (r *reassembler) start(h Header, fragment []byte) ([]byte, error) {
	if h.Part == Whole && len(fragment) <= r.maxMessage {
		if fragment == nil {
			fragment = []byte{} // nil would say "incomplete"
		}
		return fragment, nil
	}
	p := &partial{from: h.sender(), data: []byte{}}
	p.place = r.order.PushBack(p)
	r.partials[p.from] = p
	return r.extend(p, h, fragment)
}

func (r *reassembler) extend(p *partial, h Header, fragment []byte) ([]byte, error) {
	if len(fragment) > r.maxMessage-len(p.data) {
		r.remove(p)
		return nil, fmt.Errorf("%v: %w: more than %d bytes", p.from, ErrTooLong, r.maxMessage)
	}
	if size := len(p.data) + len(fragment); size > cap(p.data) {
		if h.Part != End {
			size = min(max(size, 2*cap(p.data)), r.maxMessage)
		}
		r.held += size - cap(p.data)
		p.data = append(make([]byte, 0, size), p.data...)
	}
	p.data, p.counter = append(p.data, fragment...), h.Counter
	if h.Part == End {
		r.remove(p)
		return p.data, nil
	}
	p.heard = time.Now()
	r.order.MoveToBack(p.place)
	return nil, r.evict()
}

// evict makes the partial messages fit the budget. The newest always does.
func (r *reassembler) evict() error {
	return r.dropWhile(ErrEvicted, func(*partial) bool { return r.held > budgetFactor*r.maxMessage })
}

func (r *reassembler) expire() error {
	return r.dropWhile(ErrExpired, func(p *partial) bool { return time.Since(p.heard) > maxPause })
}

// dropWhile drops partial messages, starting with the one that has been silent for longest.
func (r *reassembler) dropWhile(cause error, due func(*partial) bool) error {
	dropped := 0
	for ; r.order.Len() > 0; dropped++ {
		p, _ := r.order.Front().Value.(*partial)
		if !due(p) {
			break
		}
		r.remove(p)
	}
	if dropped == 0 {
		return nil
	}
	return fmt.Errorf("%w: %d dropped", cause, dropped)
}

func (r *reassembler) remove(p *partial) {
	r.held -= cap(p.data)
	r.order.Remove(p.place)
	delete(r.partials, p.from)
}

// both joins errors on one line, as a log needs them.
func both(first, second error) error {
	switch {
	case first == nil:
		return second
	case second == nil:
		return first
	default:
		return fmt.Errorf("%w; %w", first, second)
	}
}
