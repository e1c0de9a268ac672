package bench

import "time"

// pastKept bounds the messages that are kept to tell how often each kind comes.
const pastKept = 128

// past holds the latest messages that were no numbered answers. Those that stimuli drew are among
// them, so a rate is never too low.
type past struct {
	from, to time.Time
	messages []*Seen
}

func (p *past) add(m *Seen) {
	if len(p.messages) == pastKept {
		p.from, p.messages = p.messages[0].At, p.messages[1:]
	}
	p.messages = append(p.messages, m)
}

func (p past) until(now time.Time) past {
	p.to = now
	return p
}

// rate gives the matches in a second, counting one more than there were.
func (p past) rate(pattern Pattern) float64 {
	matches := 1
	for _, m := range p.messages {
		if pattern.Match(m) {
			matches++
		}
	}
	return float64(matches) / max(p.to.Sub(p.from), time.Millisecond).Seconds()
}
