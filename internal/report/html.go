package report

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/printable"
)

var (
	//go:embed html/*.html
	htmlFiles embed.FS
	//go:embed html/report.css
	htmlStyle string
	//go:embed html/report.js
	htmlScript string
)

var htmlTemplates = sync.OnceValue(func() *template.Template {
	// A browser hashes the text with its line ends made LF, whatever the checkout had.
	style, script := strings.ReplaceAll(htmlStyle, "\r\n", "\n"), strings.ReplaceAll(htmlScript, "\r\n", "\n")
	policy := fmt.Sprintf("default-src 'none'; script-src %s; style-src %s; base-uri 'none'; form-action 'none'",
		policyHash(script), policyHash(style))
	return template.Must(template.New("").Funcs(template.FuncMap{
		"style":  func() template.CSS { return template.CSS(style) },
		"script": func() template.JS { return template.JS(script) },
		"policy": func() string { return policy },
		"line":   htmlLine,
		"text":   htmlText,
		"whole":  printable.Line,
		"part":   partName,
		"plural": plural,
	}).ParseFS(htmlFiles, "html/*.html"))
})

func policyHash(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

func writeHTML[Page htmlPage | htmlComparisonPage](w io.Writer, name string, page Page) error {
	out := bufio.NewWriter(w)
	if err := htmlTemplates().ExecuteTemplate(out, name, page); err != nil {
		return err
	}
	return out.Flush()
}

// The most bytes of one text that a page shows.
const (
	htmlMaxName = 120
	htmlMaxLine = 2000
	htmlMaxText = 16000
)

// htmlLine and htmlText make control characters visible; the template escapes the markup.
func htmlLine(text string) string { return printable.Line(htmlClip(text, htmlMaxLine)) }
func htmlText(text string) string { return strings.Join(lines(htmlClip(text, htmlMaxText)), "\n") }

func htmlClip(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	cut := limit
	for cut > limit-utf8.UTFMax && !utf8.RuneStart(text[cut]) {
		cut--
	}
	return fmt.Sprintf("%s… [%s more in the results file]", text[:cut], plural(len(text)-cut, "byte"))
}

var htmlUsualID = regexp.MustCompile(`^P[0-9]+-[0-9A-Za-z.-]{1,60}$`)

// htmlAnchor is the ID itself, unless that could clash with the page's own names or spoil a link.
func htmlAnchor(id string) string {
	if htmlUsualID.MatchString(id) {
		return id
	}
	sum := sha256.Sum256([]byte(id))
	return fmt.Sprintf("id-%x", sum[:12])
}

type htmlField struct{ Name, Value string }

func htmlFields(fields []field) []htmlField {
	var list []htmlField
	for _, f := range fields {
		list = append(list, htmlField{f.name, f.value})
	}
	return list
}

// htmlChoice is a button of the filter. It shows the rows of one kind.
type htmlChoice struct {
	Kind, Label string
	Count       int
}

type htmlPage struct {
	Name     string
	Overall  htmlOverall
	Tested   []htmlField
	Run      *results.Run
	Review   *htmlReview
	Failures []*htmlRow
	Choices  []htmlChoice
	Parts    []htmlPart
}

type htmlPart struct {
	Part    int
	Clauses []htmlClause
}

type htmlClause struct {
	Clause, Title string
	Rows          []*htmlRow
}

type htmlRow struct {
	results.Requirement
	Anchor   string
	Standing string // its level, and whether that decides
	Known    bool
	Remarks  []htmlField
	Evidence htmlEvidence
}

// htmlReport writes one page that needs no other file.
func htmlReport(w io.Writer, doc *results.Document, _ Options) error {
	counts := doc.Counts()
	page := htmlPage{
		Name: htmlName(doc.Run), Overall: newHTMLOverall(doc), Tested: htmlFields(tested(doc)), Run: doc.Run,
		Review: newHTMLReview(doc),
		Choices: []htmlChoice{
			{"", "All", counts.Total()}, {"fail", "Fail", counts.Fail}, {"inconclusive", "Inconclusive", counts.Inconclusive},
			{"pass", "Pass", counts.Pass}, {"skipped", "Skipped", counts.Skipped},
		},
	}
	remarks := annotate(doc)
	for _, part := range results.ByPart(doc.Requirements) {
		shown := htmlPart{Part: part.Part}
		for _, clause := range part.Clauses {
			var rows []*htmlRow
			for _, r := range clause.Requirements {
				r.Verdict = htmlVerdict(r.Verdict)
				row := &htmlRow{Requirement: r, Anchor: htmlAnchor(r.ID), Standing: r.Level, Evidence: newHTMLEvidence(r)}
				row.Remarks = htmlFields(append(remarks.of(r), filled(field{"Cause", string(r.Cause)}, field{"Capture", r.Capture})...))
				if r.Verdict == results.Fail {
					row.Standing, row.Known = level(doc, r), remarks.known[r.ID] != ""
					page.Failures = append(page.Failures, row)
				}
				rows = append(rows, row)
			}
			shown.Clauses = append(shown.Clauses, htmlClause{clause.Clause, clause.Title, rows})
		}
		page.Parts = append(page.Parts, shown)
	}
	return writeHTML(w, "report.html", page)
}

// htmlVerdict reads a missing verdict as the totals do.
func htmlVerdict(verdict results.Verdict) results.Verdict {
	if verdict == results.Pass || verdict == results.Fail || verdict == results.Skipped {
		return verdict
	}
	return results.Inconclusive
}

func htmlName(run *results.Run) string {
	if run == nil {
		return ""
	}
	if run.Product == "" {
		return cmp.Or(run.Target, run.Platform)
	}
	return strings.TrimSpace(run.Vendor + " " + run.Product + " " + run.Version)
}
