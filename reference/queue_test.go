package reference

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/onsi/gomega"
)

// queued is what a plain slice keeps of an item, to say what the queue should do (Part 3 7.2, 9.3).
type queued struct {
	id    uint32
	inlet *inlet
	due   bool
}

func TestQueueAgreesWithASlice(t *testing.T) {
	g, random := gomega.NewWithT(t), rand.New(rand.NewPCG(7, 2))
	inlets := []*inlet{{bufferSize: 1}, {bufferSize: 1}, {bufferSize: 1}}
	var q queue
	var want []queued
	for id := range uint32(20_000) {
		in := inlets[random.IntN(len(inlets))]
		switch step := random.IntN(20); {
		case step < 8:
			it, activating := q.newItem(Start), random.IntN(3) == 0
			g.Expect(*it).To(gomega.Equal(item{entry: Start}), "an item keeps nothing from its last use")
			it.id, it.inlet = id, in
			q.push(it, activating)
			want = append(want, queued{id: id, inlet: in})
			for i := range want {
				want[i].due = want[i].due || activating
			}
		case step < 17:
			it, i := q.pop(), slices.IndexFunc(want, func(w queued) bool { return w.due && w.inlet.taken == 0 })
			g.Expect(it != nil).To(gomega.Equal(i >= 0))
			if it != nil {
				g.Expect(it.id).To(gomega.Equal(want[i].id))
				want = slices.Delete(want, i, i+1)
				q.recycle(it)
			}
		case step < 19:
			in.taken = 1 - in.taken
		default:
			g.Expect(q.remove(func(it *item) bool { return it.inlet == in })).To(gomega.HaveLen(countFrom(want, in)))
			want = slices.DeleteFunc(want, func(w queued) bool { return w.inlet == in })
		}
		g.Expect(in.queued).To(gomega.Equal(countFrom(want, in)))
	}
}

func countFrom(items []queued, in *inlet) (n int) {
	for _, it := range items {
		if it.inlet == in {
			n++
		}
	}
	return n
}
