package bench

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
)

// Where no answer names its question, a fence waits until the target has sent no message of the
// answer's kind for a while, asks twice, and takes two answers within as long again. That is no
// leftover, since those came before the silence, and no heartbeat, which cannot change its pace so.
const askedAtOnce = 2

// tally collects the answers to questions that they do not name.
type tally struct {
	answer      Pattern
	due, came   int
	first, last time.Time
	// greedy takes further answers too, which a platform may send for one question.
	greedy bool
}

func (t *tally) claim(m *Seen) bool {
	if !t.answer.Match(m) || t.came >= t.due && !t.greedy {
		return false
	}
	if t.came++; t.came == 1 {
		t.first = m.At
	}
	if t.came <= t.due {
		t.last = m.At
	}
	return true
}

// askSeveral asks a question so many times, and waits for as many answers, which the specs do not see.
func (b *Bench) askSeveral(peer *Peer, q Question, times int, wait, linger time.Duration) *tally {
	t := &tally{answer: q.Answer, due: times, greedy: linger > 0}
	b.fence.tally = t
	defer func() { b.fence.tally = nil }()
	sent := b.fence.sent + times
	for range times {
		peer.tell(q.Message, fencing)
	}
	if b.Until(wait, func() bool { return t.came >= times }) {
		b.fence.cleared = sent
		b.Pause(linger)
	}
	return t
}

// awaitSilence gives the first of the questions whose answer has not come for a time, since the target
// can have finished with what it was sent. It reports false if all keep coming.
func (b *Bench) awaitSilence(questions []Question, window time.Duration) (Question, bool) {
	var busy time.Time
	if ahead := b.fence.sent - b.fence.cleared; ahead > 0 {
		busy = b.recorder.sentAt.Add(min(time.Duration(ahead)*b.Delay(), 4*b.Patience()))
	}
	limit := latest(busy, b.Now()).Add(3 * window)
	for {
		silentAt := func(q Question) time.Time { return latest(busy, b.heardAt[q.Answer.kind]).Add(window) }
		b.Pause(0)
		now := b.Now()
		if i := slices.IndexFunc(questions, func(q Question) bool { return !silentAt(q).After(now) }); i >= 0 {
			return questions[i], true
		}
		next := silentAt(slices.MinFunc(questions, func(p, q Question) int { return silentAt(p).Compare(silentAt(q)) }))
		if next.After(limit) {
			return questions[0], false
		}
		b.Pause(next.Sub(now))
	}
}

func latest(times ...time.Time) time.Time { return slices.MaxFunc(times, time.Time.Compare) }

// answersInNumber is the fence for a target whose answers name nothing. If the target sends every kind
// of answer unasked all the time, only a count shows that it is alive, and that is made when it must be sure.
func (b *Bench) answersInNumber(peer *Peer, surely bool) bool {
	questions := slices.Clone(b.fence.unpaired)
	var answered *Question
	for try := range b.fenceTries() {
		window := b.Quiet() + askedAtOnce*b.Delay()
		q, silent := b.awaitSilence(questions, window)
		var linger time.Duration
		if silent {
			linger = b.Delay() + window/16
		}
		start := b.Now()
		t := b.askSeveral(peer, q, askedAtOnce, b.Patience()/2, linger)
		switch took := t.last.Sub(start); {
		case t.came < t.due:
			questions = append(questions[1:], questions[0]) // one fault may silence one kind
			continue
		case silent && took <= window:
			b.delays.add(eli.Management, took/askedAtOnce)
			if try > 0 && answered == nil && b.life.fall == nil {
				b.unanswered++
			}
			return true
		case !silent && !surely:
			return true
		}
		if answered = &q; !silent || try > 0 {
			break
		}
	}
	return answered != nil && b.drawsAnswers(peer, *answered)
}

// drawsAnswers reports whether a question adds answers to those that the target sends unasked.
func (b *Bench) drawsAnswers(peer *Peer, q Question) bool {
	b.fence.counting = true
	defer func() { b.fence.counting = false }()
	seen := len(b.attempt.seen)
	draws := b.draws(func() { peer.tell(q.Message, fencing) }, q.Answer)
	// Those answers are the fence's, and no spec's.
	b.attempt.seen = append(b.attempt.seen[:seen], slices.DeleteFunc(b.attempt.seen[seen:], q.Answer.Match)...)
	b.fence.cleared = b.fence.sent
	return draws
}
