package bench

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/results"
)

// What a verdict keeps, apart from the remarks on what is left out.
const (
	passSteps    = 30
	otherSteps   = 200
	repeats      = 4 // of one step, in an exchange of more than passSteps
	stepText     = 400
	stepBytes    = 64
	offenceBytes = 256
)

// account fills in an outcome's exchange and journal from the trail of the attempt that it ended.
func (b *Bench) account(o Outcome) Outcome {
	if o.Verdict == results.Skipped || o.Exchange != nil {
		return o
	}
	t, most := &b.attempt.trail, otherSteps
	if o.Verdict == results.Pass {
		most = passSteps
	}
	var needed []*Moment
	if offender := o.exhibit.moment; offender != nil {
		needed = present(offender.cause, offender)
	}
	told := t.told(needed)
	o.Exchange = b.conclude(b.steps(told, atMost(most, withoutRepeats(told, needed), needed), o.exhibit), o)
	o.Journal = journal(told, needed, most)
	o.exhibit = Exhibit{}
	return o
}

// recount gives an outcome an exchange of just these moments, less any that are nil.
func (b *Bench) recount(o Outcome, moments ...*Moment) Outcome {
	told := inOrder(present(moments...))
	o.Exchange = b.conclude(b.steps(told, told, o.exhibit), o)
	o.exhibit = Exhibit{}
	return o
}

func present(moments ...*Moment) []*Moment {
	var found []*Moment
	for _, m := range moments {
		if m != nil && !slices.Contains(found, m) {
			found = append(found, m)
		}
	}
	return found
}

// inOrder sorts moments as they happened. A remark follows the packet that came before it.
func inOrder(moments []*Moment) []*Moment {
	slices.SortStableFunc(moments, func(a, b *Moment) int { return cmp.Or(a.place-b.place, b.packet-a.packet) })
	return moments
}

// told gives the story with the moments that are needed. Where no one moment offends, it adds
// the last fence, which shows whether the target still answered.
func (t *trail) told(needed []*Moment) []*Moment {
	told := slices.Clone(needed)
	var fence []*Moment
	for _, m := range t.moments {
		switch {
		case slices.Contains(needed, m):
		case m.rank == story:
			told = append(told, m)
		case m.rank != fencing || needed != nil:
		case m.ours:
			fence = []*Moment{m}
		case len(fence) == 1:
			fence = append(fence, m)
		}
	}
	if len(fence) > 0 && (t.stimulus == nil || fence[0].place > t.stimulus.place) {
		told = append(told, fence...)
	}
	return inOrder(told)
}

// climax is the place of the last moment that is needed, or else of the last one.
func climax(moments, needed []*Moment) int {
	if len(needed) == 0 {
		return len(moments) - 1
	}
	return slices.Index(moments, needed[len(needed)-1])
}

// withoutRepeats thins a long exchange. What is needed stays, with what led up to it.
func withoutRepeats(told, needed []*Moment) []*Moment {
	if len(told) <= passSteps {
		return told
	}
	const lead = 6
	var kept []*Moment
	counts, end := map[[3]string]int{}, climax(told, needed)
	for i, m := range told {
		if m.others > 0 {
			kept = append(kept, m)
			continue
		}
		text, _, _ := strings.Cut(m.text.String(), ", sequence ")
		kind := [3]string{m.from, m.to, text}
		if counts[kind]++; counts[kind] <= repeats || i <= end && i > end-lead || slices.Contains(needed, m) {
			kept = append(kept, m)
		}
	}
	return kept
}

// atMost keeps the beginning, what is needed, and what led up to that.
func atMost(most int, moments, needed []*Moment) []*Moment {
	if len(moments) <= most {
		return moments
	}
	head := most / 3
	rest := most - head - len(needed)
	from := max(head, climax(moments, needed)+1-rest)
	var kept []*Moment
	for i, m := range moments {
		if i < head || i >= from && i < from+rest || slices.Contains(needed, m) {
			kept = append(kept, m)
		}
	}
	return kept
}

// steps puts the kept moments in words, with a remark wherever others of those told are left out.
func (b *Bench) steps(told, kept []*Moment, offence Exhibit) []results.Step {
	var steps []results.Step
	left := 0
	gap := func(at time.Time) {
		if left > 0 {
			steps = append(steps, results.Step{Seconds: b.seconds(at), Text: leftOut(left, "step", "steps")})
			left = 0
		}
	}
	for _, m := range told {
		shown := len(kept) > 0 && m == kept[0]
		if shown {
			kept = kept[1:]
		}
		if !shown || m.others > 0 {
			left += m.weight()
			continue
		}
		gap(m.at)
		steps = append(steps, b.step(m, offence))
	}
	if len(told) > 0 {
		gap(told[len(told)-1].at)
	}
	return steps
}

func leftOut(n int, one, many string) string {
	if n == 1 {
		many = one
	}
	return fmt.Sprintf("%d %s left out", n, many)
}

func (b *Bench) seconds(at time.Time) float64 {
	return float64(max(at.Sub(b.began), 0).Microseconds()) / 1e6
}

func (b *Bench) step(m *Moment, offence Exhibit) results.Step {
	s := results.Step{Seconds: b.seconds(m.at), From: m.from, To: m.to, Text: Clip(m.text.String(), stepText), Offends: m == offence.moment}
	if m.rank == fencing && m.ours {
		s.Text = "to see that it still answers: " + s.Text
	}
	if b.recorder.writer != nil && b.recorder.err == nil {
		s.Packet = m.packet
	}
	if m.bytes == nil {
		return s
	}
	all, most := m.bytes(), stepBytes
	if s.Offends {
		most = offenceBytes
		if f := offence.field; f != nil && f.Offset < len(all) {
			if f.Offset+f.Length > most {
				s.Start = max(f.Offset-most/4, 0) &^ 15
			}
			s.Field = &results.Field{Name: f.Name, Offset: f.Offset, Length: min(f.Length, len(all)-f.Offset, s.Start+most-f.Offset)}
		}
	}
	s.Bytes, s.Size = hex.EncodeToString(all[s.Start:min(len(all), s.Start+most)]), len(all)
	return s
}

// conclude ends an exchange with why it is no pass, and puts each remark on a lifeline that is in use.
func (b *Bench) conclude(steps []results.Step, o Outcome) []results.Step {
	last := results.Step{Seconds: b.seconds(b.Now()), Text: o.Reason}
	if o.brief && len(steps) > 0 {
		last.Seconds = steps[len(steps)-1].Seconds
	}
	if f := o.Failure; o.Verdict == results.Fail {
		i := slices.IndexFunc(steps, func(s results.Step) bool { return s.Offends })
		last.Offends = i < 0
		switch {
		case i >= 0 && strings.HasSuffix(f.Came, steps[i].Text) && !strings.Contains(f.Came, "; "):
			last.Text = "expected " + f.Allowed
		case o.Reason == f.Came:
			last.Text = "The rule: " + f.Allowed + " Got: " + f.Came
		}
	}
	if o.Verdict != results.Pass || len(steps) == 0 {
		last.Text = Clip(last.Text, 2*stepText)
		steps = append(steps, last)
	}
	own := suite
	if !slices.ContainsFunc(steps, func(s results.Step) bool { return s.From == suite || s.To == suite }) {
		for _, peer := range slices.Backward(b.Peers) {
			if name := peer.lifeline(); slices.ContainsFunc(steps, func(s results.Step) bool { return s.From == name || s.To == name }) {
				own = name
			}
		}
	}
	for i := range steps {
		steps[i].From = cmp.Or(steps[i].From, own)
	}
	return steps
}

// journal gives the probes' entries among the moments.
func journal(told, needed []*Moment, most int) []results.Entry {
	noEntry := func(m *Moment) bool { return m.entry == nil }
	all := slices.DeleteFunc(slices.Clone(told), noEntry)
	kept := atMost(most, all, slices.DeleteFunc(slices.Clone(needed), noEntry))
	var entries []results.Entry
	for _, m := range kept {
		e := *m.entry
		e.Text = Clip(m.text.String(), stepText)
		entries = append(entries, e)
	}
	if left := len(all) - len(kept); left > 0 {
		entries = append(entries, results.Entry{Probe: suite, Text: leftOut(left, "entry", "entries")})
	}
	if slices.ContainsFunc(told, func(m *Moment) bool { return m.others > 0 }) && len(entries) > 0 {
		entries = append(entries, results.Entry{Probe: suite, Text: "the middle of this long spec was not kept"})
	}
	return entries
}

// Clip cuts a text to so many characters, and shows that it has.
func Clip(text string, most int) string {
	if short := fmt.Sprintf("%.*s", most, text); len(short) < len(text) {
		return short + " ..."
	}
	return text
}

// And adds the evidence of another spec that passed, since a requirement's pass rests on them all.
func (o Outcome) And(other Outcome, title string) Outcome {
	if len(other.Exchange) == 0 || len(o.Exchange) == 0 {
		return o
	}
	first := other.Exchange[0]
	heading := results.Step{Seconds: first.Seconds, From: first.From, Text: "another spec: " + title}
	if len(o.Exchange)+len(other.Exchange) > 2*passSteps {
		heading.Text += "; " + leftOut(len(other.Exchange), "step", "steps")
		other = Outcome{}
	}
	o.Exchange = slices.Concat(o.Exchange, []results.Step{heading}, other.Exchange)
	o.Journal = slices.Concat(o.Journal, other.Journal)
	return o
}
