package bench

import (
	"slices"

	"ecoaconf/reference/eli"
)

// Spoil makes a valid message invalid in one way, and says how in the stimulus's Note.
type Spoil func(s *Stimulus)

// reactions are the kinds of message with which a platform could show that it acted on another.
var reactions = []Pattern{
	OfType(eli.UnknownOperation), OfType(eli.ServiceNotAvailable), OfType(eli.PlatformStatus),
	OfType(eli.AvailabilityStatus), OfType(eli.DeploymentChangeRequestAck),
}

// ExpectDiscard requires that messages which are answered when valid draw nothing once spoilt,
// and that the target still answers afterwards. It spoils a message of each given domain.
func (b *Bench) ExpectDiscard(domains []eli.Domain, spoils ...Spoil) {
	twins := []func() Question{b.Question}
	if slices.Contains(domains, eli.Service) && b.TimeServicePath() {
		twins = append(twins, func() Question { return b.UnknownRequest(eli.HeaderSize + 4) })
	}
	b.expectDiscard(twins, spoils)
}

// ExpectDiscardOf is ExpectDiscard for one kind of question.
func (b *Bench) ExpectDiscardOf(q Question, spoils ...Spoil) {
	b.expectDiscard([]func() Question{func() Question { return q }}, spoils)
}

func (b *Bench) expectDiscard(twins []func() Question, spoils []Spoil) {
	peer := b.Peers[0]
	b.Fence() // the valid twin
	var sends []func()
	for _, spoil := range spoils {
		for _, twin := range twins {
			sends = append(sends, func() {
				q := twin()
				q.Sequence = b.NewSequence()
				spoil(&q.Stimulus)
				peer.Put(q.Stimulus)
				b.Forbid(Numbered(q.Sequence))
				if q.Answer.Exact {
					b.Forbid(q.Answer)
				}
			})
		}
	}
	// At first, close fences name the message that a fragile platform dies of. After that they only keep its queue short.
	between := 2
	all := func() {
		for i, send := range sends {
			send()
			if (i+1)%between == 0 && b.canFence() {
				b.Fence()
			}
		}
		between = 8
	}
	// With exact answers forbidden, another kind of message is only worth counting if it never comes unasked.
	forbidden, rounds := reactions, silentRounds
	if b.canFence() {
		mark, start := b.Mark(), b.Now()
		all()
		b.Pause(b.ServiceQuiet())
		b.springTripwires()
		if slices.ContainsFunc(reactions, func(p Pattern) bool { return b.First(mark, p) != nil }) {
			mark = b.Mark()
			b.Pause(min(2*b.Now().Sub(start), b.Patience()))
			forbidden = slices.DeleteFunc(slices.Clone(reactions), func(p Pattern) bool { return b.First(mark, p) != nil })
		}
		rounds--
	}
	b.expectNone(rounds, all, forbidden)
}
