package faults

import (
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/dev/soak"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/specs"
)

// controlling matches one operation of the control service, for the probes whose "component/module" has a suffix.
func controlling(operation, probe string) func(p packet) bool {
	return func(p packet) bool {
		op := p.operation()
		if op == nil {
			return false
		}
		module, isControl := strings.CutPrefix(op.Wire.Reference.Name, protocol.ReferencePrefix)
		return isControl && op.Operation.Name == operation && strings.HasSuffix(op.Wire.Requirer.Name+"/"+probes.Role(op.Wire.Requirer, module), probe)
	}
}

func everyNth(n int, when func(p packet) bool) func(p packet) bool {
	count := 0
	return func(p packet) bool {
		if !when(p) {
			return false
		}
		count++
		return count%n == 0
	}
}

func againAfter(d time.Duration, when func(p packet) bool) func(p packet) {
	return func(p packet) {
		if late := p; when(p) {
			late.data = slices.Clone(p.data)
			late.passAfter(d)
		}
		p.pass()
	}
}

// journalling matches the entries of one kind. Their third word follows the header and the count.
func journalling(kind protocol.Kind) func(p packet) bool {
	return func(p packet) bool {
		return controlling(protocol.JournalOperation, "")(p) && p.word(24+4+2*4) == uint32(kind)
	}
}

// controlFaults gives each fault with the least share of the requirements, in per cent, that must still be decided.
func controlFaults() map[string]struct {
	wrap    wrapper
	decided int
} {
	scripts, entries := controlling(protocol.ScriptOperation, ""), controlling(protocol.JournalOperation, "")
	cutOff := func(probe string) wrapper {
		return both(ignores(controlling(protocol.ScriptOperation, probe)), neverSends(controlling(protocol.JournalOperation, probe)))
	}
	return map[string]struct {
		wrap    wrapper
		decided int
	}{
		"loses every 7th script":                      {ignores(everyNth(7, scripts)), 90},
		"delivers each script twice":                  {messagesIn(twice(scripts)), 99}, // a probe that has just restarted cannot know a repeat
		"delivers every 97th script again later":      {messagesIn(againAfter(60*time.Millisecond, everyNth(97, scripts))), 90},
		"repeats each entry":                          {messagesOut(twice(entries)), 100},
		"repeats each entry later":                    {messagesOut(againAfter(60*time.Millisecond, entries)), 80},
		"repeats each entry later, on a coarse clock": {both(coarseClocks(time.Second), messagesOut(againAfter(60*time.Millisecond, entries))), 20},
		"drops every 499th entry":                     {neverSends(everyNth(499, entries)), 90},
		"drops the entries of events":                 {neverSends(journalling(protocol.Event)), 40},
		"drops the entries of faults":                 {neverSends(journalling(protocol.Fault)), 80},
		"has no control service for receivers":        {cutOff("/receiver"), 60},
		"has no control service for workers":          {cutOff("/worker"), 60},
		"gives workers no script":                     {ignores(controlling(protocol.ScriptOperation, "/worker")), 60},
		"has a silent supervisor":                     {cutOff("queues/supervisor"), 80},
	}
}

func TestAFaultInTheControlServiceFailsNothing(t *testing.T) {
	options := specs.Options{Only: []string{"P3", "P4"}, Seed: 1}
	if !soak.Full() {
		options.Only = strings.Fields("P3-7.2 P3-7.3 P3-7.5 P3-8 P3-9 P4-10")
	}
	for name, c := range controlFaults() {
		t.Run(name, func(t *testing.T) {
			var passed int
			var open []string
			for _, r := range judged(t, changed(name, c.wrap), options).Requirements {
				switch {
				case r.Subject != "platform":
				case r.Verdict == results.Fail:
					t.Errorf("%s fails: %s", r.ID, r.Reason)
				case r.Verdict == results.Pass:
					passed++
				case r.Verdict == results.Inconclusive:
					open = append(open, r.ID+": "+r.Reason)
				}
			}
			if t.Logf("%d pass, %d are inconclusive", passed, len(open)); passed == 0 || 100*passed < c.decided*(passed+len(open)) {
				t.Errorf("too few are decided, such as\n%s", strings.Join(open[:min(len(open), 5)], "\n"))
			}
		})
	}
}

func TestARepeatedEventIsNotTakenForTheNext(t *testing.T) {
	const id = "P6-6.1.2.2-11"
	doc := judged(t, mutantThat(t, "delivers every event from another platform twice"), specs.Options{Only: []string{id}})
	if r := row(doc, id); r.Verdict != results.Pass {
		t.Errorf("%s is %s: %s", id, r.Verdict, r.Reason)
	}
}

// Most of these faults show as one entry too many, so a lost script or entry could pass for the right behaviour.
func TestAFaultInTheControlServiceHidesNoOther(t *testing.T) {
	for name, c := range controlFaults() {
		t.Run(name, func(t *testing.T) {
			for i, m := range All() {
				if !m.Probed || !soak.Full() && i%6 != len(name)%6 || !slices.ContainsFunc(m.Breaks, func(id string) bool {
					return slices.Contains(strings.Fields("P3-7.2-02 P3-7.2-04 P3-7.2-05 P3-8.1.3-01 P3-8.1.4-01 P3-8.1.5-02 P3-9.3-02 P4-10.5-02 P4-11.8-03"), id)
				}) {
					continue
				}
				doc := judged(t, changed(name, m.wrap, c.wrap), specs.Options{Only: m.Breaks})
				for _, id := range m.Breaks {
					if r := row(doc, id); r.Verdict == results.Pass {
						t.Errorf("%s passes on a platform that also %s: %s", id, m.Name, r.Reason)
					}
				}
			}
		})
	}
}

func TestAPathSlowerThanATimeoutFailsNoRequest(t *testing.T) {
	slow := func(p packet) { p.passAfter(75 * time.Millisecond) }
	doc := judged(t, changed("is slow", messagesIn(slow), messagesOut(slow)), specs.Options{Only: []string{"P3-7.4-09", "P3-7.4-12"}})
	for id, want := range map[string]results.Verdict{"P3-7.4-09": results.Pass, "P3-7.4-12": results.Inconclusive} {
		if r := row(doc, id); r.Verdict != want {
			t.Errorf("%s is %s: %s", id, r.Verdict, r.Reason)
		}
	}
}
