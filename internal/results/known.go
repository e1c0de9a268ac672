package results

import (
	"cmp"
	"fmt"
	"strings"

	"ecoaconf/internal/text/suggest"
)

// SetKnownFailures sorts the entries by what the run says of them. An entry must name a requirement
// of the document or of the catalogue, which may be newer.
func SetKnownFailures(d *Document, file string, entries []KnownFailure, catalogue *Document) error {
	review := *cmp.Or(d.Review, &Review{})
	review.KnownFile, review.Known, review.Stale, review.Undecided = file, nil, nil, nil
	rows, listed := d.byID(), catalogue.byID()
	whole := !d.partial()
	// The failure may be that of one language, in the very shard that is missing.
	gaps := len(d.MissingShards()) > 0 && len(d.Run.Runs) > 1
	for _, k := range entries {
		into := &review.Undecided
		switch r := rows[k.ID]; {
		case r == nil && listed[k.ID] == nil:
			return fmt.Errorf("%s: there is no requirement %.40q (%s)", k.Place, k.ID, catalogue.hintFor(k.ID))
		case r == nil:
			k.Why = "these results do not hold it"
		case r.Verdict == Fail:
			into = &review.Known
		case r.Verdict == Pass && gaps:
			k.Why = "it passed, but a shard is missing"
		case r.Verdict == Pass && len(r.NotRunIn) > 0:
			k.Why = "it passed, but was not run in " + strings.Join(r.NotRunIn, " or ")
		case r.Verdict == Pass:
			into, k.Why = &review.Stale, "it passed"
		case r.Verdict == Skipped && whole && !r.notRun() && d.Covers(Subject(r.Subject)):
			into, k.Why = &review.Stale, "it cannot fail, since a whole run skips it: "+r.Reason
		case r.Verdict == Skipped:
			k.Why = "it was skipped: " + r.Reason
		default:
			k.Why = "it is inconclusive, which no entry excuses"
		}
		*into = append(*into, k)
	}
	d.Review = &review
	return nil
}

func (d *Document) hintFor(id string) string {
	ids := make([]string, len(d.Requirements))
	for i, r := range d.Requirements {
		ids[i] = r.ID
	}
	if near := suggest.Nearest(id, ids); near != "" {
		return "the nearest: " + near
	}
	return "an entry takes one whole ID; ecoaconf list shows them all"
}

// KnownReasons gives the reason of each known failure, by ID.
func KnownReasons(d *Document) map[string]string {
	reasons := map[string]string{}
	if d.Review != nil {
		for _, k := range d.Review.Known {
			reasons[k.ID] = k.Reason
		}
	}
	return reasons
}

// NewFailures counts the deciding failures that are not known ones.
func NewFailures(d *Document) (n int) {
	known := KnownReasons(d)
	for _, r := range d.Requirements {
		if _, listed := known[r.ID]; r.Verdict == Fail && d.Decides(r) && !listed {
			n++
		}
	}
	return n
}

// ReviewedExitCode is the exit code of a command. It differs from ExitCode, which remains the
// verdict, only through a list of known failures.
func ReviewedExitCode(d *Document) int {
	if NewFailures(d) > 0 || d.Review != nil && len(d.Review.Stale) > 0 {
		return ExitFailed
	}
	return d.exitWithoutFailures()
}
