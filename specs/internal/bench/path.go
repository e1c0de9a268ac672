package bench

import (
	"fmt"
	"math"
	"slices"
	"time"
)

// Nothing shows that one stimulus was lost, repeated or held up on its way to the target. So the
// suite measures how often that happens to fences, while the target has nothing else to do.
const (
	burstSize = 4
	// A measurement ends after so many bursts, or sooner once so many of them have met a mishap.
	fullBursts   = 125
	enoughUpsets = 10
	// enoughGaps in the counters, with no fence lost, are the platform's doing.
	enoughGaps = 8
	// mostMeasurements bounds them on a target whose own habits look like mishaps.
	mostMeasurements = 8
	// longMeasurement is the time that a mishap is worth, in multiples of the wait for an answer.
	longMeasurement = 10
	// A path is unreliable if more fences than the first share meet a mishap, and bad past the second.
	unreliableShare = 0.001
	badShare        = 0.1
)

// path is what the measurements have shown of the network between the suite and the target.
type path struct {
	measurements int
	times        []time.Duration // that each burst took, in ascending order
	// upset counts the bursts in which a datagram was lost, repeated or, by its counter, overtaken.
	upset int
	// shuffled counts the others whose answers came in another order, which the target's threads may do too.
	shuffled int
	// gaps counts those in the counters during the other bursts, and others the messages that were no answers.
	gaps, others int
	// slowest is the longest that a burst may take without having been held up.
	slowest    time.Duration
	unreliable bool
}

func (p *path) bursts() int { return len(p.times) + p.upset }

// measured reports whether the target was quick enough for a whole measurement.
func (p *path) measured() bool { return p.bursts() >= fullBursts }

func (p *path) mishaps() int {
	prompt, _ := slices.BinarySearch(p.times, p.slowest+1)
	return p.upset + len(p.times) - prompt
}

// heldUp reports whether a fence, with so many messages ahead of it, took longer than the target's habit.
func (p *path) heldUp(took time.Duration, ahead int) bool {
	return p.slowest > 0 && !p.threaded() && took > p.slowest*time.Duration(1+ahead/burstSize)
}

// share turns a number of bursts into a share of fences.
func (p *path) share(bursts int) float64 {
	bursts = min(bursts, p.bursts()) // one that was both held up and shuffled is counted twice
	return 1 - math.Pow(1-float64(bursts)/float64(p.bursts()+1), 1.0/burstSize)
}

// orderly reports whether mishaps and shuffled answers have been rare enough for a reliable path.
func (p *path) orderly() bool { return p.share(p.mishaps()+p.shuffled) <= unreliableShare }

// risk is the chance that a fence or its answer meets a mishap.
func (p *path) risk() float64 { return p.share(p.mishaps()) }

// threaded reports whether answers only change places, which may be no more than the target's threads at work.
func (p *path) threaded() bool { return p.unreliable && p.mishaps() == 0 }

func (p *path) bad() bool { return p.unreliable && p.risk() > badShare }

func (p *path) describe() string {
	if p.threaded() {
		return "the network or the platform reorders messages"
	}
	return fmt.Sprintf("the network loses, repeats, reorders or holds up %.2g %% of questions or their answers", 100*p.risk())
}

// Unreliable reports whether the network has been found to lose, repeat, reorder or hold up datagrams.
func (b *Bench) Unreliable() bool { return b.path.unreliable }

// measure sends bursts of fences until there have been so many in the run, or the time is up.
// It goes on while a stray mishap leaves the matter open.
func (b *Bench) measure(bursts int, limit time.Duration) {
	p := &b.path
	p.measurements++
	var spent time.Duration
	for b.gone == nil && !b.restless() && p.mishaps() < enoughUpsets && spent < limit {
		if p.bursts() >= bursts && p.orderly() || p.shuffled >= fullBursts {
			break
		}
		b.attempt = &attempt{}
		if o := try(func() { spent += b.burst() }); o.death != nil {
			o = b.account(o)
			b.revive(o)
			b.unexplained(o)
			spent += limit / 4
		}
	}
	// A network that made those gaps would have taken fences, which were most of the traffic.
	if p.gaps >= enoughGaps && p.upset == 0 && p.others < p.bursts() {
		b.checker.Skipping = true
	}
	if !p.orderly() {
		p.unreliable = true
		b.checker.Unreliable = true
		b.delays.dropOver(p.slowest)
		b.note(p.describe() + ", so each verdict took several attempts that agree")
	}
}

// remeasure looks again at a path that seemed reliable.
func (b *Bench) remeasure() {
	if b.gone == nil && b.path.measurements < mostMeasurements {
		b.attempt = &attempt{}
		try(func() { b.Tolerate(func() { b.renew(false) }) })
		b.measure(b.path.bursts()+fullBursts, longMeasurement*b.Offer.Allowances.Answer)
	}
}

// burst sends some fences at once, and gives the time that the target usually takes over them.
func (b *Bench) burst() time.Duration {
	p, start, overtaken := &b.path, b.Now(), b.fence.overtaken
	lost, disorder, others := b.checker.Lost(), b.checker.Disorder(), b.upsets()-b.checker.Disorder()+b.checker.Repeats
	all := b.askBurst()
	took := b.Now().Sub(start)
	if !all || b.life.doubtful() || b.life.fall != nil {
		b.prove()
	}
	p.others += len(b.attempt.seen)
	// With every answer there, a gap in the counters may be the platform's own, or the loss of something else.
	gaps := min(max(b.checker.Lost()-lost, 0), b.checker.Disorder()-disorder)
	if !all || b.checker.Disorder()-disorder != gaps || b.upsets()-b.checker.Disorder()+b.checker.Repeats != others {
		p.upset++
		return 0
	}
	p.gaps += gaps
	if b.fence.overtaken != overtaken {
		p.shuffled++
	}
	i, _ := slices.BinarySearch(p.times, took)
	p.times = slices.Insert(p.times, i, took)
	usual := p.times[len(p.times)/4]
	p.slowest = 4*usual + b.Offer.Allowances.Lateness
	return usual
}

// askBurst reports whether all the fences of a burst were answered.
func (b *Bench) askBurst() bool {
	peer := b.Peers[0]
	if b.fence.exact == nil {
		q := slices.MinFunc(b.fence.unpaired, func(p, q Question) int { return b.heardAt[p.Answer.kind].Compare(b.heardAt[q.Answer.kind]) })
		return b.askSeveral(peer, q, burstSize, b.Patience(), 0).came == burstSize
	}
	var pings []func() bool
	for range burstSize {
		pings = append(pings, b.ping(peer))
	}
	return b.Until(b.Patience(), func() bool {
		return !slices.ContainsFunc(pings, func(answered func() bool) bool { return !answered() })
	})
}

// upsets changes whenever a datagram is seen to be lost or overtaken, or to have reached the target twice.
func (b *Bench) upsets() int {
	return b.checker.Disorder() + b.unanswered + b.fence.repeated + b.strays
}

// mishaps changes with upsets, and whenever a fence is held up.
func (b *Bench) mishaps() int { return b.upsets() + b.fence.late }

// Stray says that the target has acted on a message out of its turn.
func (b *Bench) Stray() { b.strays++ }
