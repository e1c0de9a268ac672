package bench

import (
	"fmt"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// NeedsRestart skips the spec unless the target can be restarted.
func (b *Bench) NeedsRestart() {
	if !b.Offer.CanRestart {
		b.Skip(NotRun(results.NeedsRestart, "it takes a restart of the platform; give the commands in a target file"))
	}
	if b.restartsNothing {
		b.Inconclusive(didNotRestart)
	}
	b.life.excused = true
}

const didNotRestart = "the platform did not restart: after the commands of the target file its counters ran on, and it never said DOWN"

// Restart starts the target afresh, with every peer silent. It does not wait for it to come UP.
func (b *Bench) Restart() Mark {
	b.NeedsRestart()
	b.Did("a restart of the platform")
	b.silence()
	b.checkHeld()
	if err := b.target.Restart(b.ctx); err != nil {
		b.abandon(fmt.Errorf("cannot restart the target: %w", err))
	}
	b.life.restart, b.life.abused, b.life.fall = &restartSigns{}, false, nil
	clear(b.life.valued)
	b.checker.Restarted()
	b.comment(capture.CommentRestart)
	b.idle = idleWatch{}
	return b.Mark()
}

// silence prepares for a platform that starts afresh.
func (b *Bench) silence() {
	clear(b.elicited)
	b.attempt.away = true
	for _, peer := range b.Peers {
		peer.up = false
	}
}

// MayLoad says that the spec is about to have the target's Fault Handler change to a deployment.
func (b *Bench) MayLoad(d *model.Deployment) {
	b.life.excused = true
	b.checker.MayLoad(d)
	for _, id := range d.EUIDs {
		b.comment(fmt.Sprintf("%s%#x", capture.CommentMayLoad, uint32(id)))
	}
}

// NeedsUp waits until a target that is starting tells a peer that it is UP, which is a precondition.
func (b *Bench) NeedsUp(mark Mark, peer *Peer) {
	if up := Status(true).To(peer); b.AwaitStart(mark, up) == nil {
		b.neverUp(up)
	}
}

func (b *Bench) neverUp(up Pattern) {
	b.Rejoin()
	b.Given("P6-6.3-01", func() { b.Missing(up.What) })
}

// Rejoin waits for a target that is starting, and completes the handshake with it.
func (b *Bench) Rejoin() {
	began := b.recorder.packets
	b.life.excused, b.life.fall, b.attempt.away = true, nil, false
	if !b.greet() {
		b.died()
	}
	b.Pause(b.Quiet())
	unanswered := b.unanswered
	b.prove()
	// A platform may give its status before it has loaded, but then it cannot tell which EUIDs it lacks.
	for try := 0; b.refuses[refusesPull] && try < 4; try++ {
		q, mark := b.UnknownPull(), b.Mark()
		if b.Peers[0].tell(q.Message, fencing); b.awaitFrom(mark, b.brief(), q.Answer) != nil {
			break
		}
		b.greet()
	}
	b.unanswered = unanswered // what a starting platform drops is not lost
	signs := b.life.restart
	if b.life.restart = nil; signs != nil && signs.ranOn && !signs.fresh {
		b.restartsNothing = true
		b.note(didNotRestart)
		b.Inconclusive(didNotRestart)
	}
	b.life.takeUp(began)
	b.life.joined = b.Now()
}
