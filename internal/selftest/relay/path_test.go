package relay

import (
	"slices"
	"testing"
	"time"

	. "github.com/onsi/gomega"
)

const sent = 2000

// cross sends numbers a millisecond apart. It gives them as they arrive, and the longest that one took.
func cross(i Impairment, seed uint64) (arrived []int, longest time.Duration) {
	p, start := newPath[int](i, seed, 1), time.Unix(0, 0)
	for tick := 0; tick < sent || len(p.flying) > 0; tick++ {
		now := start.Add(time.Duration(tick) * time.Millisecond)
		if tick < sent {
			p.put(now, tick)
		}
		for n, ok := p.take(now); ok; n, ok = p.take(now) {
			arrived, longest = append(arrived, n), max(longest, time.Duration(tick-n)*time.Millisecond)
		}
	}
	return arrived, longest
}

func TestEachMishapDoesWhatItSays(t *testing.T) {
	const most = 100 * time.Millisecond
	for name, c := range map[string]struct {
		Impairment
		arrivals int
		inOrder  bool
		longest  time.Duration
	}{
		"none":    {Impairment{}, sent, true, 0},
		"drop":    {Impairment{Drop: 0.1}, sent * 9 / 10, true, 0},
		"repeat":  {Impairment{Repeat: 0.1, Longest: most}, sent * 11 / 10, false, most},
		"reorder": {Impairment{Reorder: 0.1}, sent, false, reorderTime},
		"delay":   {Impairment{Delay: 0.1, Longest: most}, sent, false, most},
		"stall":   {Impairment{Stall: 0.1, Longest: most}, sent, true, most},
	} {
		t.Run(name, func(t *testing.T) {
			g := NewWithT(t)
			arrived, longest := cross(c.Impairment, 1)
			g.Expect(len(arrived)).To(BeNumerically("~", c.arrivals, max(sent-c.arrivals, c.arrivals-sent)/4))
			g.Expect(slices.IsSorted(arrived)).To(Equal(c.inOrder))
			g.Expect(longest).To(And(BeNumerically(">=", c.longest/2), BeNumerically("<=", c.longest)))
		})
	}
}

func TestTheSeedDecidesTheMishaps(t *testing.T) {
	g := NewWithT(t)
	first, _ := cross(all(0.1), 1)
	again, _ := cross(all(0.1), 1)
	other, _ := cross(all(0.1), 2)
	g.Expect(again).To(Equal(first))
	g.Expect(other).NotTo(Equal(first))
}
