package relay

import (
	"bytes"
	"context"
	"time"

	"ecoaconf/specs/target"
)

// Before gives the target as it is seen across the network, on the target's own clock.
// What is on its way at a restart still arrives, as it would on a real network.
func (n Network) Before(t target.Target) target.Target {
	return &relayed{Target: t, in: newPath[[]byte](n.ToPlatform, n.Seed, 1), out: newPath[target.Datagram](n.ToSuite, n.Seed, 2)}
}

type relayed struct {
	target.Target
	in  *path[[]byte]
	out *path[target.Datagram]
	err error // of a datagram that was passed on later
}

func (r *relayed) Send(datagram []byte) error {
	r.in.put(r.Now(), bytes.Clone(datagram))
	r.passOn()
	return r.err
}

func (r *relayed) passOn() {
	for r.err == nil {
		datagram, ok := r.in.take(r.Now())
		if !ok {
			return
		}
		r.err = r.Target.Send(datagram)
	}
}

func (r *relayed) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	for ctx.Err() == nil && r.err == nil {
		r.passOn()
		if d, ok := r.out.take(r.Now()); ok {
			d.At = r.Now()
			return d, true
		}
		wake := r.in.wake(r.out.wake(deadline))
		if d, ok := r.Target.Receive(ctx, wake); ok {
			r.out.put(r.Now(), d)
		} else if wake.Equal(deadline) {
			break
		}
	}
	return target.Datagram{}, false
}
