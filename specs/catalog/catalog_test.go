package catalog

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/dev/sharedtest"
)

func TestIDsAreWellFormedAndUnique(t *testing.T) {
	form := regexp.MustCompile(`^P(3|4|6|9|10)-(A|\d+)(\.\d+)*-\d\d$`)
	all := All()
	for i, r := range all {
		if !form.MatchString(r.ID) || r.Title == "" || !strings.HasSuffix(r.Text, ".") {
			t.Errorf("%+v needs a well-formed ID, a title and a sentence", r)
		}
		if i > 0 && all[i-1].ID == r.ID {
			t.Errorf("%s is declared twice", r.ID)
		}
	}
}

// Users' baselines and filters name these, so none may go. A release adds its new ones to the list.
func TestReleasedIDsStay(t *testing.T) {
	for _, row := range table(t, "testdata/released.txt") {
		for _, id := range strings.Fields(row[0]) {
			if _, found := Find(id); !found {
				t.Errorf("%s was released, but is not in the catalogue", id)
			}
		}
	}
}

func TestMatches(t *testing.T) {
	for selector, want := range map[string]bool{
		"P3": true, "p3-7": true, "P3-7.10": true, "P3-7.10.5-01": true, "P3-7.1": false, "P3-7.10.5-0": false, "P": false, "": false,
	} {
		if got := Matches(selector, "P3-7.10.5-01"); got != want {
			t.Errorf("Matches(%q) is %t", selector, got)
		}
	}
}

func table(t *testing.T, path string) (rows [][]string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			rows = append(rows, strings.Split(line, "\t"))
		}
	}
	return rows
}

// parts are those that the catalogue covers.
var parts = []string{"3", "4", "6", "9", "10"}

func TestEachTestableClauseHasARequirement(t *testing.T) {
	for _, row := range table(t, sharedtest.Path(t, "spec", "clauses.tsv")) {
		has := slices.ContainsFunc(All(), func(r Requirement) bool { return strings.HasPrefix(r.ID, "P"+row[0]+"-"+row[1]+"-") })
		if row[3] == "testable" && slices.Contains(parts, row[0]) && !has {
			t.Errorf("P%s-%s has no requirement", row[0], row[1])
		}
	}
}

// Outside Part 6, the nth statement of a clause became its requirement n. statements.tsv accounts for
// the others, each with the requirements that cover it or, after a dash, the reason why none does.
func TestEachStatementOfTheChecklistIsAccountedFor(t *testing.T) {
	accounts := map[string]string{}
	for _, row := range table(t, "testdata/statements.tsv") {
		accounts[row[0]] = row[len(row)-1]
	}
	counts := map[string]int{}
	for _, row := range table(t, sharedtest.Path(t, "spec", "obligations.tsv")) {
		clause := "P" + row[0] + "-" + row[1]
		counts[clause]++
		statement := fmt.Sprintf("%s-%02d", clause, counts[clause])
		account, listed := accounts[statement]
		if !listed && row[0] != "6" {
			account = statement
		}
		if !slices.Contains(parts, row[0]) || row[2] == "may" || strings.HasPrefix(account, "- ") {
			continue
		}
		if account == "" {
			t.Errorf("nothing accounts for statement %s", statement)
		}
		for id := range strings.FieldsSeq(account) {
			if r, found := Find(id); !found {
				t.Errorf("statement %s needs the requirement %s", statement, id)
			} else if r.Text == row[4] {
				t.Errorf("%s is no paraphrase", id)
			}
		}
	}
}

func TestEachRequirementIsFiledUnderItsClause(t *testing.T) {
	for _, r := range All() {
		file, line := r.Source()
		name := strings.Split(strings.TrimPrefix(file, "specs/catalog/part"), "_")
		if len(name) < 3 || !Matches("P"+name[0]+"-"+name[1], r.ID) {
			t.Errorf("%s does not belong in %s", r.ID, file)
			continue
		}
		text, err := os.ReadFile(filepath.Base(file))
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(string(text), "\n")[:line]
		if !strings.Contains(lines[line-1], `"`+r.ID+`"`) {
			t.Errorf("%s is not at %s:%d", r.ID, file, line)
		}
		above := strings.Join(lines, "\n")
		if heading := above[strings.LastIndex(above, "\nvar _ = "):]; !strings.Contains(heading, fmt.Sprintf(`("P%d-%s", `, r.Part(), r.Clause())) {
			t.Errorf("%s:%d: %s is under the heading of another clause", file, line, r.ID)
		}
	}
}
