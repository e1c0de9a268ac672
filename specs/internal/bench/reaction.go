package bench

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
)

// kind is what a message is, apart from its values.
type kind struct {
	domain eli.Domain
	id     uint32
}

func kindOf(m *Seen) kind { return kind{m.Domain, m.ID} }

// like matches the messages of the same kind as one.
func like(m *Seen) Pattern {
	if m.Operation != nil {
		return Carrying(m.Operation)
	}
	k, what := kindOf(m), "a message like "+m.decoded()
	if m.Domain == eli.Management {
		what = m.Content.Type.String()
	}
	return Pattern{What: what, Match: func(other *Seen) bool { return kindOf(other) == k }, kind: k}
}

// reactions gives the kinds of message since a mark that may be reactions to spoilt ones. Where the
// target repeats numbers, the answers that matter name their questions, so what also comes unasked is left out.
func (b *Bench) reactions(mark Mark, lasted time.Duration) []Pattern {
	var kinds []Pattern
	for _, m := range b.attempt.seen[mark:] {
		heartbeat := b.pairs[kindOf(m)] && Status(true).Match(m)
		if !heartbeat && !slices.ContainsFunc(kinds, func(p Pattern) bool { return p.Match(m) }) {
			kinds = append(kinds, like(m))
		}
	}
	if len(kinds) == 0 || b.fence.exact == nil {
		return kinds
	}
	unasked := b.unasked(min(2*lasted, b.Patience()))
	return slices.DeleteFunc(kinds, func(p Pattern) bool { return slices.ContainsFunc(unasked, p.Match) })
}

// reactionTo gives the operation with which the application is seen to react to an event, if there is one.
func (b *Bench) reactionTo(event Call) (Pattern, bool) {
	send := func() { event.Peer.Send(event.Message()) }
	b.fenceIfBusy()
	mark := b.Mark()
	send()
	b.settleServices()
	var tried []kind
	for _, m := range b.attempt.seen[mark:] {
		if m.Operation == nil || slices.Contains(tried, kindOf(m)) {
			continue
		}
		tried = append(tried, kindOf(m))
		if b.Elicit(send, like(m))[0] != nil {
			return like(m), true
		}
	}
	return Pattern{}, false
}
