package bench

import (
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Spoil makes a valid message invalid in one way, and says how in the stimulus's Note.
// It leaves the Note empty for a message that it does not apply to.
type Spoil func(s *Stimulus)

// Of gives a message, spoilt.
func (spoil Spoil) Of(m eli.Message) Stimulus {
	s := Stimulus{Message: m}
	spoil(&s)
	return s
}

// Unwanted is messages that the target must drop, with the way to see that it has.
type Unwanted struct{ check func(b *Bench) }

// BeDiscarded matches Unwanted messages that change nothing: they draw nothing, and the target goes on as before.
func BeDiscarded() Matcher { return Matching(func(b *Bench, u Unwanted) { u.check(b) }) }

// twin makes a valid message, which a spoil then turns into one that must be dropped.
type twin struct {
	peer *Peer
	make func() Question
}

// mostOperations bounds those of each kind and wire direction that are spoilt.
const mostOperations = 4

// twins gives a message of every kind that the suite may send, and whose effect could show on the wire.
func (b *Bench) twins() []twin {
	first := b.Peers[0]
	plain := func(peer *Peer, m eli.Message) twin {
		return twin{peer, func() Question { return Question{Stimulus: Stimulus{Message: m}} }}
	}
	var twins []twin
	for _, q := range []Question{StatusQuestion, AvailabilityQuestion, {Stimulus: Stimulus{Message: Management(eli.VersionedDataPull, eli.All)}, Answer: AnyData}} {
		twins = append(twins, twin{first, func() Question { return q }})
	}
	if b.RefusesPulls() && !b.sluggish() {
		twins = append(twins, twin{first, b.UnknownPull})
	}
	if b.RefusesRequests() {
		twins = append(twins, twin{first, func() Question { return b.UnknownRequest(eli.HeaderSize + 4) }})
	}
	if b.Offer.Disruptive {
		twins = append(twins, plain(first, Management(eli.DeploymentChangeRequest, b.UnknownEUID())))
	}
	b.findServingCall()
	counts := map[model.Mechanism]int{}
	for _, peer := range b.Peers {
		for _, op := range peer.inbound() {
			if mechanism := op.Operation.Mechanism; b.mayInvoke(op) && counts[mechanism] < mostOperations {
				counts[mechanism]++
				twins = append(twins, plain(peer, Call{peer, op}.Message()))
			}
		}
	}
	return twins
}

// EveryMessage is a message of every kind, in each spoilt form.
func EveryMessage(spoils ...Spoil) Unwanted {
	return Unwanted{func(b *Bench) {
		b.drawsNothing(b.spoilt(b.twins(), spoils))
		b.discardsStatuses(spoils)
		b.proveWorking()
	}}
}

// EveryStatus is UP and DOWN in each spoilt form.
func EveryStatus(spoils ...Spoil) Unwanted {
	return Unwanted{func(b *Bench) { b.discardsStatuses(spoils) }}
}

// LargeMessages is a message of two fragments in each spoilt form. There is none unless the target takes
// such messages and may be disrupted, since a platform that trusts a spoilt size writes past its buffer.
func LargeMessages(spoils ...Spoil) Unwanted {
	return Unwanted{func(b *Bench) {
		if peer := b.Peers[0]; b.Offer.Disruptive {
			if large := b.largeQuestions(peer, TwoFragments); large != nil {
				b.drawsNothing(b.spoilt([]twin{{peer, large}}, spoils))
				b.proveWorking()
			}
		}
	}}
}

// spoiltMessage can be sent any number of times. answer is what it would draw if it were valid, where that is known.
type spoiltMessage struct {
	send   func()
	answer Pattern
}

// spoilt gives each message in each spoilt form, twice in case one is lost.
// A slow target gets each message in two forms, and each form at least once.
func (b *Bench) spoilt(twins []twin, spoils []Spoil) []spoiltMessage {
	var sends []spoiltMessage
	few, next := b.slow(silentRounds*len(twins)*len(spoils)), 0
	for _, t := range twins {
		fitting := slices.DeleteFunc(slices.Clone(spoils), func(spoil Spoil) bool {
			q := t.make()
			spoil(&q.Stimulus)
			return q.Note == ""
		})
		count := silentRounds * len(fitting)
		if few {
			count = min(count, max(silentRounds, (len(spoils)+len(twins)-1)/len(twins)))
		}
		for range count {
			spoil := fitting[next%len(fitting)]
			next++
			sends = append(sends, spoiltMessage{func() { b.putSpoilt(t, spoil) }, t.make().Answer})
		}
	}
	return sends
}

func (b *Bench) putSpoilt(t twin, spoil Spoil) {
	q := t.make()
	if op := b.checker.Read(q.Message, false).Operation; op == nil || op.Operation.Mechanism == model.RequestResponse {
		q.Sequence = b.NewSequence()
	}
	spoil(&q.Stimulus)
	t.peer.Put(q.Stimulus)
	if q.Sequence != 0 {
		b.forbid(q.Sequence, Numbered(q.Sequence))
	}
	if q.token != 0 {
		b.forbid(q.token, q.Answer)
	}
}

// drawsNothing requires that no message draws one of any kind, and names the one that does.
func (b *Bench) drawsNothing(messages []spoiltMessage) {
	all := b.sender(messages)
	b.fenceIfBusy()
	mark, start := b.Mark(), b.Now()
	for range 1 + min(b.losses(), 2) {
		all()
	}
	b.settleServices()
	b.springTripwires()
	for _, kind := range b.reactions(mark, b.Now().Sub(start)) {
		// What does not come again was a heartbeat, or the application's own doing.
		again := b.Mark()
		all()
		if b.settleServices(); b.First(again, kind) == nil && b.losses() == b.attempt.lost && !b.Unreliable() {
			continue
		}
		b.blame(messages, kind)
		// Among many of its kind that come unasked, only the answers to a few messages can be counted.
		stimulus, came := all, b.First(mark, kind)
		if slices.ContainsFunc(b.unasked(b.Patience()/4), kind.Match) {
			askers := slices.DeleteFunc(slices.Clone(messages), func(m spoiltMessage) bool { return m.answer.Match == nil || !m.answer.Match(came) })
			if len(askers) == 0 {
				continue
			}
			stimulus = b.sender(askers[:(len(askers)+1)/silentRounds])
		}
		if draws, sure := b.provokes(stimulus, kind); draws {
			b.Fail(noReaction, came)
		} else if !sure {
			b.attempt.unobservable = tooIrregular(kind)
		}
	}
	b.Saw("no reaction, and the platform still answers")
}

func (b *Bench) sender(messages []spoiltMessage) func() {
	const between = 8 // messages to a fence, which keeps a small queue from dropping them unread
	return func() {
		for i, m := range messages {
			if m.send(); (i+1)%between == 0 && i+1 < len(messages) {
				b.Fence()
			}
		}
	}
}

func (b *Bench) settleServices() {
	b.Fence()
	b.Pause(b.ServiceQuiet())
}

const noReaction = "no answer, and no other reaction"

// blame fails the spec if it finds one message that plainly draws a reaction.
func (b *Bench) blame(messages []spoiltMessage, kind Pattern) {
	all := b.attempt.sent
	for _, m := range messages {
		mark := b.Mark()
		if b.attempt.sent = nil; b.plainlyDraws(m.send, kind) {
			b.Fail(noReaction, b.First(mark, kind))
		}
	}
	b.attempt.sent = all
}
