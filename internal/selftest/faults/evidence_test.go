package faults

import (
	"encoding/hex"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/dev/soak"
	"ecoaconf/internal/results"
	"ecoaconf/specs"
)

// offence gives the one step of a failure that offends, and the bytes of its field.
func offence(t *testing.T, r results.Requirement) (step results.Step, marked string) {
	t.Helper()
	offending := slices.DeleteFunc(slices.Clone(r.Exchange), func(s results.Step) bool { return !s.Offends })
	if len(offending) != 1 {
		t.Fatalf("%s has %d offending steps among %d", r.ID, len(offending), len(r.Exchange))
	}
	step = offending[0]
	if last := r.Exchange[len(r.Exchange)-1]; last.To != "" || step.To == "" && !last.Offends {
		t.Errorf("%s does not end with the remark that says what is wrong: %+v", r.ID, last)
	}
	for _, s := range r.Exchange {
		if s.From == "" || s.Text == "" || s.Field != nil && !s.Offends {
			t.Errorf("%s has the step %+v", r.ID, s)
		}
	}
	if step.Field == nil {
		return step, ""
	}
	b, err := hex.DecodeString(step.Bytes)
	from := step.Field.Offset - step.Start
	if err != nil || from < 0 || step.Field.Length < 1 || from+step.Field.Length > len(b) || step.Start+len(b) > step.Size {
		t.Fatalf("%s marks %+v outside the bytes of %+v", r.ID, *step.Field, step)
	}
	return step, hex.EncodeToString(b[from:][:step.Field.Length])
}

func row(doc *specs.Results, id string) results.Requirement {
	return doc.Requirements[slices.IndexFunc(doc.Requirements, func(r results.Requirement) bool { return r.ID == id })]
}

func TestEachFailureOnAPlatformShowsWhatOffends(t *testing.T) {
	for i, m := range All() {
		if len(m.Breaks) == 0 || m.Language != "" || !soak.Full() && i%10 != 0 {
			continue
		}
		t.Run(m.Breaks[0]+" "+m.Name, func(t *testing.T) {
			doc := judged(t, m, specs.Options{Only: m.Breaks})
			for _, id := range m.Breaks {
				offence(t, row(doc, id))
			}
		})
	}
}

func mutantThat(t *testing.T, name string) Mutant {
	t.Helper()
	i := slices.IndexFunc(mutants, func(m Mutant) bool { return m.Name == name })
	if i < 0 {
		t.Fatalf("no fault %s", name)
	}
	return mutants[i]
}

// The places are those of Part 6 Tables 2, 4, 6 and 7 and of A.3.1.
func TestTheMarkedBytesAreTheFieldAtFault(t *testing.T) {
	for _, c := range []struct {
		id, fault      string
		offset, length int
		holds          string // if the fault and the spec fix it
	}{
		{"P6-6.1.1-01", "sends the mark's bytes the wrong way round", 0, 2, "0aec"},
		{"P6-6.1.1-13", "sends requests with sequence number 0", 20, 4, "00000000"},
		{"P6-A.2.2-01", "never raises its counter", 2, 2, "0000"},
		{"P6-6.1.1-07", "sends no timestamps", 8, 8, "0000000000000000"},
		{"P6-6.1.1-15", "turns round the bytes of the number in a management answer", 20, 4, ""},
		{"P6-6.1.1-16", "numbers no management answer", 20, 4, "00000000"},
		{"P6-6.1.1-19", "gives every request the number 1", 20, 4, "00000001"},
		{"P6-6.1.1-09", "accepts exactly 1,000,000,000 nanoseconds", 4, 4, "00000001"},
		{"P6-6.1.2.1-07", "calls any single service available", 24 + 4 + 4, 4, "00000001"},
		{"P6-6.1.2.2-14", "sends an int16 little endian", 24, 2, "0201"},
		{"P6-6.1.2.2-16", "sends the low half of an int64 first", 24, 8, "0506070801020304"},
		{"P6-6.1.2.2-19", "counts an array in bytes", 24, 4, "00000004"},
		{"P6-6.1.2.2-22", "ends a record with a marker byte", 24 + 8, 1, ""},
		{"P6-6.1.2.2-24", "puts a size before an array of compound items", 24 + 8, 4, ""},
		{"P6-A.2.1-03", "sends a last fragment of one byte as 0", 65503, 1, "00"},
	} {
		t.Run(c.fault, func(t *testing.T) {
			step, marked := offence(t, row(judged(t, mutantThat(t, c.fault), specs.Options{Only: []string{c.id}}), c.id))
			if f := step.Field; f == nil || f.Offset != c.offset || f.Length != c.length || c.holds != "" && marked != c.holds {
				t.Errorf("it marks %+v, holding %s; want %d bytes at %d, holding %q", f, marked, c.length, c.offset, c.holds)
			}
		})
	}
}

func TestAFailureInsideThePlatformPointsToItsEntry(t *testing.T) {
	const id, excess = "P3-7.2-04", "event received two(3)"
	r := row(judged(t, mutantThat(t, "holds one call too many on each link"), specs.Options{Only: []string{id}}), id)
	if step, _ := offence(t, r); step.From != "queues/receiver" || step.Text != excess || step.Bytes != "" {
		t.Errorf("the offending step is %+v", step)
	}
	if first := r.Exchange[0]; first.From != "suite" || first.To != "queues/receiver" || first.Text != "stay busy" {
		t.Errorf("it does not begin with the spec's first script, but %+v", first)
	}
	if !slices.ContainsFunc(r.Journal, func(e results.Entry) bool { return e.Probe == "queues/receiver" && e.Text == excess && e.Number > 0 }) {
		t.Errorf("the journal lacks the entry: %+v", r.Journal)
	}
}

func TestAFloodIsLeftOutAndSaidToBe(t *testing.T) {
	const id = "P6-6.1.1.1-01"
	r := row(judged(t, mutantThat(t, "ignores status requests behind a quick heartbeat"), specs.Options{Only: []string{id}}), id)
	offence(t, r)
	gaps := slices.DeleteFunc(slices.Clone(r.Exchange), func(s results.Step) bool { return !strings.HasSuffix(s.Text, "left out") })
	if len(gaps) == 0 || len(r.Exchange)-len(gaps) > 201 {
		t.Errorf("%d steps, of which %d mark gaps", len(r.Exchange), len(gaps))
	}
}
