package results

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
)

const maxKnownSize = 1 << 20

var (
	// entryStart is an ID, perhaps as an item of a list or in quotes, and what parts it from the reason.
	entryStart = regexp.MustCompile(`^(?:-[\s\pZ]+)?["']?([Pp]\d+-[^\s\pZ:,;"']+)["']?[\s\pZ]*(?:[:,;]|-[\s\pZ]|$)?[\s\pZ]*`)
	// A "#" that a word follows is part of the reason, as in "ticket #12".
	comment     = regexp.MustCompile(`(?:^#|\s#(?:\s|$)).*`)
	quotedForm  = regexp.MustCompile(`^\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')\s*(?:#.*)?$`)
	blockHeader = regexp.MustCompile(`^[|>][-+]?$`)
)

// knownEntry is an entry as it is written: the rest of its line, and the lines indented below it.
type knownEntry struct {
	id           string
	line, indent int
	text         []string
}

// ReadKnownFailures loads a file with an ID and a reason on each line, as plain text or as a YAML mapping.
func ReadKnownFailures(path string) ([]KnownFailure, error) {
	data, err := readLimited(path, maxKnownSize, "a list of known failures")
	if err != nil {
		return nil, err
	}
	text, p := decode(data)
	if p != nil {
		return nil, p.in(path)
	}
	entries, p := knownEntries(text)
	if p != nil {
		return nil, p.in(path)
	}
	var known []KnownFailure
	lines := map[string]int{}
	for _, e := range entries {
		reason, p := e.reason()
		if first, twice := lines[e.id]; twice {
			p = &problem{e.line, fmt.Sprintf("%.40s is listed twice, first on line %d", e.id, first)}
		}
		if p != nil {
			return nil, p.in(path)
		}
		lines[e.id] = e.line
		known = append(known, KnownFailure{ID: e.id, Reason: reason, Place: fmt.Sprintf("%s:%d", path, e.line)})
	}
	return known, nil
}

func knownEntries(text string) ([]*knownEntry, *problem) {
	var entries []*knownEntry
	var last *knownEntry
	for i, raw := range strings.Split(text, "\n") {
		line := strings.TrimSpace(raw)
		indent := len(raw) - len(strings.TrimLeftFunc(raw, unicode.IsSpace))
		below := last != nil && indent > last.indent
		inBlock := below && blockHeader.MatchString(last.text[0])
		if line == "" || line[0] == '#' && (!inBlock || comment.FindString(" "+line) != "") || slices.Contains([]string{"---", "...", "{}", "[]"}, line) {
			continue
		}
		start := entryStart.FindStringSubmatch(line)
		switch {
		case below && start != nil:
			// To guess would either excuse a failure or drop an entry.
			return nil, &problem{i + 1, fmt.Sprintf("this could be an entry or more of the reason on line %d: indent it as that line, or start it with another word", last.line)}
		case below:
			last.text = append(last.text, " "+line) // the space keeps "#12" from being a comment
		case start == nil:
			return nil, &problem{i + 1, fmt.Sprintf(`expected an ID and a reason, as in "P6-6.1.1-03: why it fails", found %.40q`, line)}
		default:
			last = &knownEntry{strings.ToUpper(start[1]), i + 1, indent, []string{line[len(start[0]):]}}
			entries = append(entries, last)
		}
	}
	return entries, nil
}

func (e *knownEntry) reason() (string, *problem) {
	var words []string
	for i, line := range e.text {
		if line = strings.TrimSpace(comment.ReplaceAllString(line, "")); line != "" && (i > 0 || !blockHeader.MatchString(line)) {
			words = append(words, line)
		}
	}
	reason := strings.Join(words, " ")
	// Text that only starts with a quotation is no YAML string, and is taken as it is.
	var quoted string
	if all := strings.Join(e.text, ""); quotedForm.MatchString(all) && yaml.Unmarshal([]byte(all), &quoted) == nil {
		reason = strings.TrimSpace(quoted)
	}
	if next := entryStart.FindString(reason); next != "" && (next == reason || strings.ContainsAny(next, ":,;")) {
		return "", &problem{e.line, fmt.Sprintf("%.40s has no reason: give each ID a line and a reason of its own", e.id)}
	}
	if strings.EqualFold(reason, "null") || !strings.ContainsFunc(reason, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		return "", &problem{e.line, fmt.Sprintf(`%.40s has no reason: say why it fails (a reason that starts with "#" needs quotes)`, e.id)}
	}
	return reason, nil
}
