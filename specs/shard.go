package specs

import (
	"fmt"

	"ecoaconf/specs/internal/bench"
)

const maxShards = 1000

// Shard is one of several runs that share the specs between them. The zero value is the whole run.
type Shard struct {
	Number int // from 1
	Of     int
}

func (s Shard) check() error {
	if s != (Shard{}) && (s.Number < 1 || s.Number > s.Of || s.Of > maxShards) {
		return fmt.Errorf("there is no shard %d/%d: shards are numbered from 1, and there may be up to %d", s.Number, s.Of, maxShards)
	}
	return nil
}

// takes reports whether the i'th piece of work is this shard's.
func (s Shard) takes(i int) bool { return s.Of <= 1 || i%s.Of == s.Number-1 }

// split deals out specs that are in the order of the clauses. All the specs of a requirement go to
// one shard, since it passes only if they all do.
func (s Shard) split(specs []bench.Spec) (own, others []bench.Spec) {
	leaders := make([]int, len(specs))
	leader := func(i int) int {
		for leaders[i] != i {
			i = leaders[i]
		}
		return i
	}
	first := map[string]int{}
	for i, spec := range specs {
		leaders[i] = i
		for _, id := range spec.Requirements {
			if _, seen := first[id]; !seen {
				first[id] = i
			}
			a, b := leader(i), leader(first[id])
			leaders[max(a, b)] = min(a, b)
		}
	}
	groups := map[int]int{}
	for i, spec := range specs {
		if leader(i) == i {
			groups[i] = len(groups)
		}
		if s.takes(groups[leader(i)]) {
			own = append(own, spec)
		} else {
			others = append(others, spec)
		}
	}
	return own, others
}
