package results

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// whole is also true of a run that was not divided.
func (s *Shards) whole() bool { return s == nil || len(s.Have) >= s.Of }

// String is "shard 2 of 3" or "shards 1-3, 5 of 6".
func (s *Shards) String() string { return s.Called("shard") }

// Called is String for parts of another name.
func (s *Shards) Called(noun string) string {
	return fmt.Sprintf("%s of %d", shardList(noun, s.spans(), len(s.Have)), s.Of)
}

// lack names the missing shards.
func (s *Shards) lack(noun string) string {
	var gaps []span
	last := 0
	for _, have := range s.spans() {
		if have.first-1 > last {
			gaps = append(gaps, span{last + 1, have.first - 1})
		}
		last = have.last
	}
	if last < s.Of {
		gaps = append(gaps, span{last + 1, s.Of})
	}
	n, verb := s.Of-len(s.Have), "are"
	if n == 1 {
		verb = "is"
	}
	return fmt.Sprintf("%s of %d %s missing", shardList(noun, gaps, n), s.Of, verb)
}

type span struct{ first, last int }

func (s *Shards) spans() []span {
	var spans []span
	for _, n := range slices.Sorted(slices.Values(s.Have)) {
		if end := len(spans) - 1; end >= 0 && spans[end].last == n-1 {
			spans[end].last = n
		} else {
			spans = append(spans, span{n, n})
		}
	}
	return spans
}

func shardList(noun string, spans []span, count int) string {
	words := make([]string, len(spans))
	for i, s := range spans {
		if words[i] = strconv.Itoa(s.first); s.last > s.first {
			words[i] += "-" + strconv.Itoa(s.last)
		}
	}
	if count == 1 {
		return noun + " " + words[0]
	}
	return noun + "s " + strings.Join(words, ", ")
}

func (r *Run) allShards() bool {
	return !slices.ContainsFunc(r.Sources(), func(s Source) bool { return !s.Shards.whole() })
}

func (r Requirement) leftToAnotherShard() bool { return r.Verdict == Skipped && r.Remedy == NeedsShard }

// MissingShards names, run by run, the shards and slices that a merge lacks. One by itself lacks none.
func (d *Document) MissingShards() []string {
	if d.Run == nil {
		return nil
	}
	var missing []string
	for _, s := range d.Run.Runs {
		switch {
		case s.Shards.whole():
		case len(d.Run.Runs) == 1:
			missing = append(missing, s.Shards.lack("shard"))
		default:
			missing = append(missing, s.Name()+": "+s.Shards.lack("shard"))
		}
	}
	if len(d.Run.Runs) > 0 && !d.Run.allSlices() {
		missing = append(missing, d.Run.slicesLacking()...)
	}
	return missing
}

// NeedAllShards makes one shard or slice by itself count as a merge that lacks the others.
func NeedAllShards(d *Document) {
	if d.Run != nil && (!d.Run.allShards() || !d.Run.allSlices()) {
		d.Run.Runs = d.Run.Sources()
	}
}
