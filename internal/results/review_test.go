package results

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestBaseline(t *testing.T) {
	g := gomega.NewWithT(t)
	doc := document(acme("c"), "shall fail", "shall inconclusive", "shall skipped", "shall pass", "shall fail", "shall fail")
	old := document(changed(acme("c"), func(r *Run) { r.Version = "0" }),
		"shall pass", "shall pass", "shall pass", "shall fail", "shall fail", "shall skipped", "shall pass")
	SetBaseline(doc, File{"old.json", old})
	g.Expect(doc.Review.Baseline).To(gomega.Equal(&Baseline{
		File: "old.json", Tested: "Acme Core 0",
		Regressions: []Change{{"P6-6.1-01", Pass, Fail}, {"P6-6.1-02", Pass, Inconclusive}},
		Fixes:       []Change{{"P6-6.1-04", Fail, Pass}},
		Others:      []Change{{"P6-6.1-03", Pass, Skipped}, {"P6-6.1-06", Skipped, Fail}, {"P6-6.1-07", Pass, ""}},
	}))
}

func TestKnownFailuresDecideOnlyTheExitCode(t *testing.T) {
	catalogue := document(nil, "shall", "shall", "shall")
	entries := []KnownFailure{{ID: "P6-6.1-01", Reason: "ticket 12", Place: "known:3"}}
	both := func(language string) *Document { return document(acme(language), "shall pass", "shall pass") }
	unjudged := document(&Run{}, "shall skipped", "shall pass")
	unjudged.Requirements[0].Skip(Unjudged(Platform))
	for name, c := range map[string]struct {
		want int
		doc  *Document
	}{
		"listed":                      {0, document(&Run{}, "shall fail", "shall pass")},
		"another failure":             {1, document(&Run{}, "shall fail", "shall pass", "shall fail")},
		"another that cannot decide":  {0, document(&Run{}, "shall fail", "shall pass", "should fail")},
		"another, strictly":           {1, document(&Run{Strict: true}, "shall fail", "shall pass", "should fail")},
		"another is inconclusive":     {2, document(&Run{}, "shall fail", "shall pass", "shall inconclusive")},
		"unfinished":                  {2, document(&Run{Error: "died"}, "shall fail", "shall pass")},
		"nothing passed":              {2, document(&Run{}, "shall fail")},
		"inconclusive":                {2, document(&Run{}, "shall inconclusive", "shall pass")},
		"passed":                      {1, document(&Run{}, "shall pass", "shall pass")},
		"passed in a partial run":     {1, document(&Run{Partial: []string{"only"}}, "shall pass", "shall skipped")},
		"skipped in a whole run":      {1, document(&Run{}, "shall skipped", "shall pass")},
		"skipped in a partial run":    {0, document(&Run{Partial: []string{"only"}}, "shall skipped", "shall pass", "shall not-run")},
		"not run":                     {0, document(&Run{}, "shall not-run", "shall pass")},
		"of a subject not judged":     {0, unjudged},
		"in another shard":            {0, shard(both("cpp"), 2, 2)},
		"in another language's shard": {2, must(mergeAll(both("ada"), shard(both("cpp"), 2, 2)))},
	} {
		g := gomega.NewWithT(t)
		verdict, counts := c.doc.ExitCode(), c.doc.Counts()
		g.Expect(SetKnownFailures(c.doc, "known", entries, catalogue)).To(gomega.Succeed())
		g.Expect(ReviewedExitCode(c.doc)).To(gomega.Equal(c.want), name)
		g.Expect(c.doc.ExitCode()).To(gomega.Equal(verdict), name)
		g.Expect(c.doc.Counts()).To(gomega.Equal(counts), name)
		g.Expect(ReviewedExitCode(reread(t, c.doc))).To(gomega.Equal(verdict), "a file excuses nothing: %s", name)
	}
	entries[0].ID = "P6-6.1-1"
	gomega.NewWithT(t).Expect(SetKnownFailures(both("c"), "known", entries, catalogue)).
		To(gomega.MatchError(`known:3: there is no requirement "P6-6.1-1" (the nearest: P6-6.1-01)`))
}

func readKnown(t *testing.T, text string) (entries []string, err error) {
	path := filepath.Join(t.TempDir(), "known")
	gomega.NewWithT(t).Expect(os.WriteFile(path, []byte(text), 0o600)).To(gomega.Succeed())
	known, err := ReadKnownFailures(path)
	for _, k := range known {
		entries = append(entries, k.ID+"="+k.Reason)
	}
	return entries, err
}

func TestKnownFailuresAsPeopleWriteThem(t *testing.T) {
	g := gomega.NewWithT(t)
	plain := "# why\n\nP6-A.1-01 déjà vu: #12 # later\nP3-7-02\tslow"
	for _, text := range []string{
		plain, "\ufeff" + plain, strings.ReplaceAll(plain, "\n", "\r\n"),
		must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)),
		must(charmap.ISO8859_1.NewEncoder().String(plain)),
		"---\nP6-A.1-01: \"d\\u00e9jà vu: #12\" #later\n'P3-7-02': 'slow'\n",
		"  - p6-a.1-01: >-\n      déjà vu:\n      #12\n  - P3-7-02:\n      slow\n",
		"P6-A.1-01\u00a0déjà vu: #12\nP3-7-02 - slow  \n",
	} {
		g.Expect(readKnown(t, text)).To(gomega.Equal([]string{"P6-A.1-01=déjà vu: #12", "P3-7-02=slow"}), text)
	}
	g.Expect(readKnown(t, `P3-7-02 "DOWN" is sent as "UP"`)).To(gomega.ConsistOf(`P3-7-02="DOWN" is sent as "UP"`))
	for _, empty := range []string{"", "# none\n", "{}\n"} {
		g.Expect(readKnown(t, empty)).To(gomega.BeEmpty())
	}
}

func TestKnownFailuresNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"\nP3-7-02":                       ":2: P3-7-02 has no reason",
		"P3-7-02: # soon":                 ":1: P3-7-02 has no reason",
		"P3-7-02: ''":                     ":1: P3-7-02 has no reason",
		"P3-7-02: ~":                      ":1: P3-7-02 has no reason",
		"P3-7-02: >\nP3-7-03: a":          ":1: P3-7-02 has no reason",
		"P3-7-02 P3-7-03":                 ":1: P3-7-02 has no reason",
		"P3-7-02, P3-7-03: slow":          ":1: P3-7-02 has no reason",
		"P3-7-02: a\n\np3-7-02: b":        ":3: P3-7-02 is listed twice, first on line 1",
		"known:\n  P3-7-02: a":            ":1: expected an ID and a reason",
		"P3-7-02: a\n P3-7-03 b":          ":2: this could be an entry",
		"P3-7-02: a\n\x00":                ":2: the file holds a zero byte",
		strings.Repeat("#", 1<<20) + "\n": ": larger than 1 MiB",
	} {
		_, err := readKnown(t, text)
		gomega.NewWithT(t).Expect(err).To(gomega.MatchError(gomega.ContainSubstring("known"+want)), "%.40q", text)
	}
}
