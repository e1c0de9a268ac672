package xsd

import (
	"fmt"
	"regexp"
	"strings"

	"ecoaconf/internal/text/printable"
	"ecoaconf/internal/text/suggest"
	"ecoaconf/internal/text/xmltree"
)

// wordings say libxml2's messages again, as the rest of a sentence about an element or a value.
var wordings = []struct {
	from *regexp.Regexp
	to   string
}{
	{whole(`This element is not expected\. Expected is \( (.*) \)\.`), "is not allowed here; expected $1"},
	{whole(`This element is not expected\. Expected is one of \( (.*) \)\.`), "is not allowed here; expected one of $1"},
	{whole(`This element is not expected\.`), "is not allowed here"},
	{whole(`Missing child element\(s\)\. Expected is \( (.*) \)\.`), "lacks the element $1"},
	{whole(`Missing child element\(s\)\. Expected is one of \( (.*) \)\.`), "lacks an element; expected one of $1"},
	{whole(`The attribute '(.*)' is required but missing\.`), "lacks the attribute $1"},
	{whole(`The attribute '.*' is not allowed\.`), "is not an attribute that it can have"},
	{whole(`Character content other than whitespace .*`), "may hold only elements, not text"},
	{whole(`(?:Character|Element) content is not allowed, because the content type is empty\.`), "must be empty, without even white space"},
	{whole(`Element content is not allowed, because .*`), "may hold only text, not elements"},
	{whole(`No matching global declaration .*`), "cannot be the root of a file"},
	{whole(`Duplicate key-sequence \[(.*)\] in .*`), "repeats $1, which must be unique"},
	{whole(`No match found for key-sequence \[(.*)\] of keyref .*`), "refers to $1, which is not defined"},
	{whole(`\[facet 'enumeration'\] .* of the set \{(.*)\}\.`), "must be one of $1"},
	{whole(`\[facet 'pattern'\] .* by the pattern '\[(?:a-zA-Z|A-Za-z)\]\[(?:a-zA-Z|A-Za-z)0-9_\]\*'\.`), "must be a letter followed by letters, digits and underscores"},
	{whole(`\[facet 'pattern'\] .* by the pattern '(.*)'\.`), "does not match the pattern $1"},
	{whole(`\[facet 'minInclusive'\] .* allowed \('(.*)'\)\.`), "must be at least $1"},
	{whole(`\[facet 'maxInclusive'\] .* allowed \('(.*)'\)\.`), "must be at most $1"},
	{whole(`.* of the atomic type 'xs:boolean'\.`), "must be true, false, 1 or 0"},
	{whole(`.* of the atomic type 'xs:positiveInteger'\.`), "must be a whole number from 1 up"},
	{whole(`.* of the atomic type '(?:xs:integer|xs:int|int32|nibble|PlatformID)'\.`), "must be a whole number in range"},
	{whole(`.* of the atomic type '(?:xs:double|xs:decimal|seconds|queueLength)'\.`), "must be a number"},
	{whole(`.* of the union type '(?:scalar|ConstantReferenceOrValue)'\.`), "must be a number, one character, 0x and up to two digits, or a %constant%"},
	{whole(`.* is not a valid value of the \w+ type '(?:xs:)?(.*)'\.`), "is not a valid $1"},
}

func whole(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?s)^` + pattern + `$`) }

func describe(e *xmltree.Element, attr *xmltree.Attr, text string) Problem {
	at, about := e.Pos, "<"+e.Name+">"
	if attr != nil {
		at, about = attr.Pos, fmt.Sprintf("%s=%q of %s", attr.Name, shorten(attr.Value, 80), about)
	}
	if space, ok := expectedSpace(e, text); ok {
		return problemAt(at, brief(about+" must be in "+space))
	}
	text = namespace.ReplaceAllString(text, "")
	hint := ""
	if near := suggest.Nearest(e.Name, expected(text)); near != "" {
		hint = didYouMean(e.Name, near)
	}
	for _, w := range wordings {
		if m := w.from.FindStringSubmatchIndex(text); m != nil {
			return problemAt(at, brief(about+" "+string(w.from.ExpandString(nil, w.to, text, m))+hint))
		}
	}
	return problemAt(at, brief(about+": "+strings.TrimSuffix(text, ".")))
}

func didYouMean(wrong, right string) string {
	if wrong == right {
		return fmt.Sprintf("; %q needs another namespace", right)
	}
	return fmt.Sprintf("; did you mean %q?", right)
}

// expected lists the elements that could stand in the place of an unexpected one.
func expected(text string) []string {
	_, names, found := strings.Cut(text, "( ")
	if !found || !strings.HasPrefix(text, "This element is not expected") {
		return nil
	}
	return strings.Split(strings.TrimSuffix(names, " )."), ", ")
}

// expectedSpace finds the one case that makes no sense without URIs: the right name in the wrong namespace.
func expectedSpace(e *xmltree.Element, text string) (string, bool) {
	for _, name := range expected(text) {
		if name == e.Name && e.Space != "" {
			return "no namespace; give only the root element a prefix, and declare no default namespace", true
		}
		if space, ok := strings.CutSuffix(name, "}"+e.Name); ok && space != "{"+e.Space {
			return "the namespace " + strings.TrimPrefix(space, "{"), true
		}
	}
	return "", false
}

// brief keeps a message on one short line, whatever the document holds.
func brief(message string) string { return printable.Line(shorten(message, 400)) }

func shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return strings.ToValidUTF8(text[:limit], "") + "..."
}
