package check

// InvalidExamples names the invalid projects that JudgeChecker has the checker reject for a requirement.
func InvalidExamples(id string) []string {
	var names []string
	for _, f := range fixturesFor(id) {
		names = append(names, f.origin)
	}
	return names
}
