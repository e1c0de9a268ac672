package report

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/dev/ratio"
	"ecoaconf/internal/results"
)

// savedRun writes results with evidence, in which one requirement in ten fails.
func savedRun(b *testing.B, requirements int) string {
	step := results.Step{From: "suite", To: "P1", Packet: 1234, Text: strings.Repeat("field 12, ", 8), Bytes: strings.Repeat("ec", 64)}
	doc := &results.Document{Format: results.Format, Run: &results.Run{Product: "Example", Platform: "P1"}}
	for i := range requirements {
		r := row(i, "shall", results.Pass, "seen")
		r.Clause = fmt.Sprint("6.", i/5)
		r.ID, r.Exchange = fmt.Sprintf("P6-%s-%02d", r.Clause, i%5+1), slices.Repeat([]results.Step{step}, 10)
		switch i % 10 {
		case 0:
			r.Verdict, r.Failure = results.Fail, &results.Failure{Sent: "a request", Allowed: "a reply", Came: "nothing"}
		case 1:
			r.Verdict, r.Reason = results.Skipped, fmt.Sprint("reason ", i)
		}
		doc.Requirements = append(doc.Requirements, r)
	}
	path := filepath.Join(b.TempDir(), "results.json")
	if err := results.Write(path, doc); err != nil {
		b.Fatal(err)
	}
	return path
}

// reporting reads the results, merges them, sets them against a baseline and renders them.
func reporting(b *testing.B, path, format string) func() time.Duration {
	return ratio.Timed(func() {
		doc, err := results.Read(path)
		if err != nil {
			b.Fatal(err)
		}
		file := results.File{Name: path, Document: doc}
		if doc, err = results.MergeFiles(file, file); err != nil {
			b.Fatal(err)
		}
		results.SetBaseline(doc, file)
		if err := Render(io.Discard, doc, format, Options{Verbose: true}); err != nil {
			b.Fatal(err)
		}
	})
}

func BenchmarkTargetReport(b *testing.B) {
	usual, large := savedRun(b, 1000), savedRun(b, 10_000)
	worst := 0.0
	for _, format := range Formats {
		figure := ratio.Of(7, ratio.Cold(reporting(b, large, format)), ratio.Cold(reporting(b, usual, format)))
		b.Logf("%s: %.2f", format, figure)
		worst = max(worst, figure)
	}
	ratio.AtMost(b, "`report` on 10,000 requirements, against 1,000, in its worst format", worst, 12)
}
