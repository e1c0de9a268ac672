package switches

import (
	"slices"
	"testing"
)

func TestBoundsMoveByOneAndAreReachedOnlyThere(t *testing.T) {
	truth := map[bool]int{true: 1}
	for name, f := range map[string]struct{ switched, plain func(x, bound int) int }{
		"<":   {func(x, b int) int { return truth[Less(0, x, b)] }, func(x, b int) int { return truth[x < b] }},
		"<=":  {func(x, b int) int { return truth[AtMost(0, x, b)] }, func(x, b int) int { return truth[x <= b] }},
		">":   {func(x, b int) int { return truth[Greater(0, x, b)] }, func(x, b int) int { return truth[x > b] }},
		">=":  {func(x, b int) int { return truth[AtLeast(0, x, b)] }, func(x, b int) int { return truth[x >= b] }},
		"min": {func(x, b int) int { return Min(0, x, b) }, func(x, b int) int { return min(x, b) }},
		"max": {func(x, b int) int { return Max(0, x, b) }, func(x, b int) int { return max(x, b) }},
	} {
		for x := -3; x <= 3; x++ {
			var differing []int
			for id, bound := range []int{1, -1} {
				Set(2, []int{id})
				if got, want := f.switched(x, 0), f.plain(x, bound); got != want {
					t.Errorf("%d %s 0 with switch %d gives %d, not %d", x, name, id, got, want)
				}
				if f.plain(x, bound) != f.plain(x, 0) {
					differing = append(differing, id)
				}
			}
			Set(2, nil)
			if got, reached := f.switched(x, 0), TakeReached(); got != f.plain(x, 0) || !slices.Equal(reached, differing) {
				t.Errorf("%d %s 0 gives %d and reaches %v, not %v", x, name, got, reached, differing)
			}
		}
	}
}
