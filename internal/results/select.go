package results

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
)

const maxSuggestions = 3

// Select keeps the requirements that any selector matches, or all of them when
// there is no selector. Case does not matter, and a bare clause such as "6.1.1"
// is looked for in every part. A selector that matches nothing is an error that
// suggests the nearest IDs.
func Select(d *Document, matches func(selector, id string) bool, selectors ...string) (*Document, error) {
	keep := map[string]bool{}
	for _, given := range selectors {
		selector := strings.ToUpper(strings.TrimSpace(given))
		found := false
		for _, r := range d.Requirements {
			if selector != "" && (matches(selector, r.ID) || matches(fmt.Sprintf("P%d-%s", r.Part, selector), r.ID)) {
				keep[r.ID], found = true, true
			}
		}
		if !found {
			hint := "ecoaconf list shows them all"
			if near := d.nearest(selector); len(near) > 0 {
				hint = "the nearest: " + strings.Join(near, ", ")
			}
			return nil, fmt.Errorf("no requirement matches %.60q (%s)", given, hint)
		}
	}
	selected := *d
	selected.Requirements = slices.DeleteFunc(slices.Clone(d.Requirements), func(r Requirement) bool {
		return len(selectors) > 0 && !keep[r.ID]
	})
	return &selected, nil
}

// nearest lists the IDs and clauses that are the fewest edits away.
func (d *Document) nearest(selector string) []string {
	var near []string
	fewest := suggest.MaxEdits
	for _, r := range Sorted(d.Requirements) {
		for _, name := range []string{r.ID, fmt.Sprintf("P%d-%s", r.Part, r.Clause)} {
			if max(len(name)-len(selector), len(selector)-len(name)) > fewest {
				continue
			}
			if n := suggest.Distance(selector, name); n < fewest {
				near, fewest = []string{name}, n
			} else if n == fewest && len(near) < maxSuggestions {
				near = union(near, name)
			}
		}
	}
	return near
}
