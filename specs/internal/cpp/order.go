package cpp

import (
	"fmt"
	"regexp"

	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

var comment = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*`)

// Group is methods that a header declares together, in any order among themselves.
type Group []string

// Named gives the names of the methods that a module is offered.
func Named(m Module, lists ...Methods) (names Group) {
	for _, list := range lists {
		for _, method := range list(m) {
			if !method.Absent {
				names = append(names, method.name)
			}
		}
	}
	return names
}

// Declare matches the name of a header that declares each group of methods before the next. No program
// can tell that, so it reads the text. A method that is not there is for the requirement on that method.
func Declare(groups ...Group) bench.Matcher {
	return bench.Matching(func(t *witness.T, header string) {
		text := comment.ReplaceAllString(t.Text(header), " ")
		last, lastAt := "", -1
		for _, group := range groups {
			before, beforeAt := last, lastAt
			for _, name := range group {
				at := regexp.MustCompile(`\b` + regexp.QuoteMeta(name) + `\s*\(`).FindStringIndex(text)
				if at == nil {
					continue
				}
				if before != "" {
					t.Require(at[0] > beforeAt, fmt.Sprintf("a declaration of %s after that of %s in %s", name, before, header), bench.Text("the other order"))
				}
				if at[0] > lastAt {
					last, lastAt = name, at[0]
				}
			}
		}
	})
}
