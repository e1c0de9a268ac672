package complete

import (
	"strings"

	"github.com/spf13/cobra"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// Selectors offers parts, clauses and IDs, of the requirements that keep accepts or, if it is nil, of all.
// It goes one level down at a time, since the catalogue has hundreds.
func Selectors(keep func(results.Requirement) bool) Func {
	return func(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		prefix := strings.ToUpper(typed)
		var choices []choice
		offered := map[string]bool{}
		for _, r := range catalog.Document().Requirements {
			if len(prefix) != len(typed) || !strings.HasPrefix(r.ID, prefix) || keep != nil && !keep(r) {
				continue
			}
			for _, c := range pathTo(r) {
				if len(c.word) < len(prefix) {
					continue
				}
				// Selectors may be in either case, but a shell drops what does not begin as typed.
				if c.word = typed + c.word[len(typed):]; !offered[c.word] {
					offered[c.word] = true
					choices = append(choices, c)
				}
				if c.word != typed {
					break
				}
			}
		}
		return offer(typed, choices)
	}
}

// pathTo gives the selectors that lead to a requirement: P6, P6-6, P6-6.1 and P6-6.1-02.
func pathTo(r results.Requirement) []choice {
	var path []choice
	for i, c := range r.ID {
		if c == '-' || c == '.' {
			path = append(path, choice{word: r.ID[:i], open: true})
		}
	}
	path[len(path)-1].about = r.Title
	return append(path, choice{word: r.ID, about: r.Text})
}
