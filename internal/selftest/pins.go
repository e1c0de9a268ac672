package selftest

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs/catalog"
)

//go:embed pins.txt
var pinned string

const pinsHeader = `# What each seeded fault does in a whole run, besides failing what it breaks. "make pins" writes this
# file; read its changes as you would a spec's. P6-6.1-01,02 stands for two requirements.
#   fails       it fails these too
#   blocks      it leaves these inconclusive
#   misses      it breaks these, and yet they pass or are skipped
#   unrepeated  these fail, but not under their repeat commands
`

// Effect is a way in which a fault bears on a requirement, besides failing one that it breaks.
type Effect string

// The effects, as pinsHeader gives them.
const (
	Fails      Effect = "fails"
	Blocks     Effect = "blocks"
	Misses     Effect = "misses"
	Unrepeated Effect = "unrepeated"
)

var allEffects = []Effect{Fails, Blocks, Misses, Unrepeated}

// Effects lists requirements in the catalogue's order.
type Effects map[Effect][]string

type mutantName struct{ original, name string }

func nameOf(m faults.Mutant) mutantName { return mutantName{m.Original, m.Name} }

// Pins holds the effects that each fault is known to have. One that is absent has none.
type Pins map[mutantName]Effects

// Pinned gives the pins that are built into the program.
func Pinned() (Pins, error) { return parsePins(pinned) }

func parsePins(text string) (Pins, error) {
	pins := Pins{}
	var at mutantName
	for i, line := range strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n") {
		switch words := strings.Fields(line); {
		case len(words) == 0 || line[0] == '#':
		case line[0] == '[':
			at = mutantName{original: strings.Trim(line, "[]")}
		case line[0] != ' ' && at.original != "":
			at.name = line
			pins[at] = Effects{}
		case at.name == "" || !slices.Contains(allEffects, Effect(words[0])):
			return nil, fmt.Errorf("pins.txt:%d: %.60q is no original, fault or effect", i+1, line)
		default:
			effect := Effect(words[0])
			for _, word := range words[1:] {
				clause, numbers := splitID(word)
				for number := range strings.SplitSeq(numbers, ",") {
					pins[at][effect] = append(pins[at][effect], clause+number)
				}
			}
		}
	}
	return pins, nil
}

func splitID(id string) (clause, number string) {
	i := strings.LastIndexByte(id, '-') + 1
	return id[:i], id[i:]
}

// Encode gives the text of pins.txt.
func (p Pins) Encode() []byte {
	out := bytes.NewBufferString(pinsHeader)
	original := ""
	for _, at := range slices.SortedFunc(maps.Keys(p), func(a, b mutantName) int {
		return cmp.Or(cmp.Compare(a.original, b.original), cmp.Compare(a.name, b.name))
	}) {
		if len(p[at]) == 0 {
			continue
		}
		if at.original != original {
			original = at.original
			fmt.Fprintf(out, "\n[%s]\n", original)
		}
		fmt.Fprintln(out, at.name)
		for _, effect := range allEffects {
			for line := range slices.Chunk(byClause(p[at][effect]), 6) {
				fmt.Fprintf(out, "  %s %s\n", effect, strings.Join(line, " "))
			}
		}
	}
	return out.Bytes()
}

// byClause gives a word for the requirements of each clause.
func byClause(ids []string) (words []string) {
	last := ""
	for _, id := range slices.SortedFunc(slices.Values(ids), catalog.Compare) {
		if clause, number := splitID(id); clause == last {
			words[len(words)-1] += "," + number
		} else {
			words, last = append(words, id), clause
		}
	}
	return words
}

// renewed takes the effects of the trials that were made, and keeps those of the other mutants that still exist.
func (p Pins) renewed(mutants []faults.Mutant, rough []faults.Rough, trials []*trial) Pins {
	pins := Pins{}
	for _, m := range mutants {
		pins[nameOf(m)] = p[nameOf(m)]
	}
	for _, r := range rough {
		pins[nameOf(r.Mutant)] = p[nameOf(r.Mutant)]
	}
	for _, t := range trials {
		if t.whole != nil && t.notRun == "" {
			pins[nameOf(t.Mutant)] = t.pinnable()
		}
	}
	return pins
}
