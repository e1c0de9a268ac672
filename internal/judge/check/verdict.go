package check

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/xsd"
)

var withoutSchemas = results.Skip{Cause: results.NotRun, Remedy: results.NeedsSchemas, Reason: noSchemas}

// citing gives the names of the rules that cite a requirement.
func citing(id string) []string {
	return slices.DeleteFunc(ruleNames(), func(name string) bool { return !slices.Contains(rules[name].cited(), id) })
}

// fixturesFor gives the examples that bear on a requirement and that this build can try.
func fixturesFor(id string) []fixture {
	all, _ := allFixtures() // embedded, and read by a test; without them nothing passes
	names := citing(id)
	return slices.DeleteFunc(slices.Clone(all), func(f fixture) bool {
		return !slices.Contains(names, f.Rule) || f.Rule == "schema" && (!xsd.Available || !slices.Contains(strings.Fields(f.Requirements), id))
	})
}

func schemaOnly(id string) bool { return slices.Equal(citing(id), []string{"schema"}) }

var sharedValidator = sync.OnceValues(func() (*xsd.Validator, error) { return xsd.New("") })

// inspectFixture uses the schemas only if asked to, since they take most of the time.
func inspectFixture(schemas bool) func(fs.FS) []model.Diagnostic {
	return func(files fs.FS) []model.Diagnostic {
		found := model.InspectFS(files, ".")
		if !schemas {
			return found.Diagnostics
		}
		validator, err := sharedValidator()
		if err == nil {
			_, err = validate(found, validator)
		}
		if err != nil {
			return []model.Diagnostic{{Severity: model.SeverityError, Message: err.Error()}}
		}
		return found.Diagnostics
	}
}

// JudgeChecker gives the judge of the project requirements in a run on the reference: each passes
// when the checker accepts the valid examples of its rules and rejects the invalid ones.
func JudgeChecker() func(*results.Requirement) {
	tried := map[string]error{}
	return func(row *results.Requirement) {
		examples := fixturesFor(row.ID)
		switch {
		case schemaOnly(row.ID) && !xsd.Available:
			row.Skip(withoutSchemas)
			return
		case len(examples) == 0:
			row.Decide(results.Inconclusive, "no example decides it")
			return
		}
		row.Decide(results.Pass, fmt.Sprintf("the checker told valid from invalid in %s of %s", count(len(examples), "example"), strings.Join(citing(row.ID), ", ")))
		for _, f := range examples {
			err, known := tried[f.name()]
			if !known {
				err = f.try(inspectFixture(f.Rule == "schema"))
				tried[f.name()] = err
			}
			if err != nil {
				row.Decide(results.Fail, "the checker misjudged "+f.name())
				row.Failure = &results.Failure{Sent: f.name(), Allowed: "no diagnostic for the valid form, and one for the invalid", Came: err.Error()}
				break
			}
		}
	}
}

// Errors counts the errors in the project.
func (r *Report) Errors() int { return len(r.of(model.SeverityError)) }

// Judge gives the judge of the project requirements in a run on the project that was checked.
func (r *Report) Judge() func(*results.Requirement) {
	failed := r.Failed()
	elements := sync.OnceValue(func() census { return takeCensus(r.Files) })
	return func(row *results.Requirement) {
		names := citing(row.ID)
		subjects := sync.OnceValue(func() map[subject]bool { return subjectsOf(row.ID) })
		var errs, warnings []model.Diagnostic
		for _, d := range r.Diagnostics {
			switch {
			case !slices.Contains(names, d.Rule), d.Rule == "schema" && !subjects()[elements().at[d.Pos]]:
			case d.Severity == model.SeverityError:
				errs = append(errs, d)
			default:
				warnings = append(warnings, d)
			}
		}
		switch {
		case len(errs) > 0:
			row.Decide(results.Fail, errs[0].String())
			row.Failure = &results.Failure{Sent: "the project's XML", Allowed: row.Text, Came: model.Diagnostics(errs[:min(len(errs), 10)]).Error()}
		case len(warnings) > 0:
			row.Skip(results.Skip{Cause: results.Inspection, Reason: "only a person can judge this warning: " + warnings[0].String()})
		case len(names) == 0:
			row.Decide(results.Inconclusive, "no rule decides it")
		case schemaOnly(row.ID) && !r.Validated:
			row.Skip(withoutSchemas)
		case !failed && r.Validated:
			row.Decide(results.Pass, "no error in "+count(len(r.Files), "file"))
		case elements().count(subjects()) > 0:
			row.Decide(results.Pass, "it holds for "+count(elements().count(subjects()), "element"))
		case failed:
			row.Skip(results.Skip{Cause: results.NotRun, Remedy: results.NeedsValidProject, Reason: "an error in the project may hide what it applies to"})
		default:
			row.Skip(results.Skip{Cause: results.NotApplicable, Reason: "the project has nothing that it applies to"})
		}
	}
}

// InvalidExamples names the invalid projects that JudgeChecker has the checker reject for a requirement.
func InvalidExamples(id string) []string {
	var names []string
	for _, f := range fixturesFor(id) {
		names = append(names, f.name())
	}
	return names
}
