package report

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"ecoaconf/internal/results"
)

// page builds a Markdown document.
type page struct{ bytes.Buffer }

// block starts a paragraph, heading or list. Its arguments are already escaped.
func (p *page) block(text string) {
	if p.Len() > 0 {
		p.WriteByte('\n')
	}
	p.WriteString(text + "\n")
}

func (p *page) list(items []string) {
	if len(items) > 0 {
		p.block("- " + strings.Join(items, "\n- "))
	}
}

// table escapes its cells. The rule gives the columns' alignment.
func (p *page) table(header []string, rule string, rows [][]string) {
	p.block("| " + strings.Join(header, " | ") + " |\n" + rule)
	for _, row := range rows {
		for _, text := range row {
			fmt.Fprintf(p, "| %s ", inline(text))
		}
		p.WriteString("|\n")
	}
}

var backticks = regexp.MustCompile("`+")

// code fences text with more backticks than it holds.
func (p *page) code(text string) {
	fence := "```"
	for _, run := range backticks.FindAllString(text, -1) {
		if len(run) >= len(fence) {
			fence = run + "`"
		}
	}
	p.block(fence + "text\n" + strings.Join(lines(text), "\n") + "\n" + fence)
}

var (
	markup = strings.NewReplacer(
		"&", "&amp;", "<", "&lt;", ">", "&gt;", `\`, `\\`, "`", "\\`", "*", `\*`, "[", `\[`, "]", `\]`,
		"|", `\|`, "~", `\~`, "#", `\#`, "$", `\$`, "@", `\@`, "://", `\://`, "www.", `www\.`)
	// An underscore inside a word is no markup, and ELI's names are full of them.
	underscores = regexp.MustCompile(`\b_+|_+\b`)
	listMarker  = regexp.MustCompile(`^(\d*)([-+]|[.)](?: |$))`)
)

// inline escapes text for a cell, a list item or a paragraph.
func inline(text string) string {
	escaped := lines(text)
	for i, line := range escaped {
		line = underscores.ReplaceAllStringFunc(markup.Replace(strings.TrimSpace(line)), func(run string) string {
			return strings.Repeat(`\_`, len(run))
		})
		escaped[i] = listMarker.ReplaceAllString(line, `$1\$2`)
	}
	return strings.Join(escaped, "<br>")
}

func (p *page) bullets(heading string, items []string) {
	if len(items) == 0 {
		return
	}
	escaped := make([]string, len(items))
	for i, item := range items {
		escaped[i] = inline(item)
	}
	p.block(heading)
	p.list(escaped)
}

func (p *page) partial(doc *results.Document) { p.bullets("**PARTIAL run**", partial(doc)) }
