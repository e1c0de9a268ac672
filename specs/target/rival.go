package target

import (
	"errors"
	"fmt"
	"hash/maphash"
	"net"
	"sync"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// Rival is the error of a run in which something else sends as a platform that the suite plays.
// The target then answers two senders as one, so no verdict on it can be trusted.
type Rival struct{ Platform string }

func (e *Rival) Error() string {
	return fmt.Sprintf("something else is playing %s: stop that platform, or the other run", e.Platform)
}

// ownKept is the number of its latest datagrams that the suite surely knows again.
const ownKept = 1 << 14

// lookout listens at the target's own address for datagrams that the suite did not send.
type lookout struct {
	mu         sync.Mutex
	seed       maphash.Seed
	own, older map[uint64]bool
	rival      *Rival
}

func newLookout() *lookout { return &lookout{seed: maphash.MakeSeed(), own: map[uint64]bool{}} }

func (l *lookout) sending(datagram []byte) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.own) == ownKept {
		l.own, l.older = map[uint64]bool{}, l.own
	}
	l.own[maphash.Bytes(l.seed, datagram)] = true
}

func (l *lookout) isOwn(datagram []byte) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	hash := maphash.Bytes(l.seed, datagram)
	return l.own[hash] || l.older[hash]
}

// found notes a rival, and reports whether it is the first.
func (l *lookout) found(platform string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.rival != nil {
		return false
	}
	l.rival = &Rival{platform}
	return true
}

func (l *lookout) err() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.rival == nil {
		return nil
	}
	return l.rival
}

func (l *lookout) watch(socket *udp.Socket, peers []*model.Platform) {
	buffer := make([]byte, udp.MaxDatagram)
	for {
		size, err := socket.Read(buffer)
		if errors.Is(err, net.ErrClosed) {
			return
		} else if err != nil {
			time.Sleep(time.Millisecond)
			continue
		}
		h, fragment, badBinding := udp.DecodeHeader(buffer[:size])
		if _, err := eli.Decode(fragment); err != nil || badBinding != nil || l.isOwn(buffer[:size]) {
			continue
		}
		for _, peer := range peers {
			if peer.Binding.PlatformID == h.Platform {
				l.found(peer.Name)
			}
		}
	}
}
