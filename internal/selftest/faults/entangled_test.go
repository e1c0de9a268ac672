package faults

import (
	"slices"
	"strings"
	"sync"
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/results"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// tangle is a platform with faults, and the verdicts that are right for it. Lists are separated by spaces.
type tangle struct {
	faults              []string
	fail, pass, blocked string
}

func on(faults ...string) []string { return faults }

const (
	noRestart  = "accepts a restart and does nothing"
	seekOrigin = "counts its index from where SEEK_SET has led"
)

var tangles = map[string]tangle{
	"a response with no status": {faults: on("sets no status for a response that it sends"),
		fail: "P4-11.1.1.1-02", pass: "P3-7.4.3-01 P3-7.4.3-02"},
	"a local publication with no status": {faults: on("sets no status for a publication inside a component"),
		fail: "P4-11.1.2.5-02", pass: "P4-11.1.2.5-03 P3-7.5-14 P3-11.3-16", blocked: "P4-11.1.2.5-05"},
	"a trigger's phase": {faults: on("sends a trigger's first event after half a period"),
		fail: "P3-7.6-02", pass: "P3-7.6-01", blocked: "P4-14.1-02"},
	"no maxVersions": {faults: on("has no maxVersions"),
		fail: "P3-7.5-11", blocked: "P4-10.1.2-02 P4-11.1.2.2-02 P4-11.1.2.4-02 P4-11.1.2.5-03"},
	"a wrong maxVersions": {faults: on("allows a reader one copy too many"),
		fail: "P3-7.5-11", pass: "P3-7.5-12 P3-7.5-13 P3-8.3.3-13 P4-11.1.2.1-07 P4-11.1.2.1-08"},
	"a wrong fifoSize": {faults: on("holds 30 calls on a link whatever its fifoSize"),
		fail: "P3-7.2-04", pass: "P3-7.3-04 P3-8.3.2.2-03 P4-9.4.12-04 P4-9.4.12-07", blocked: "P4-11.1.1.2-05 P4-10.1.1.2-06"},
	"no limit on requests":         {faults: on("does not limit a client's open requests"), fail: "P4-11.1.1.3-04", blocked: "P4-11.1.1.3-06"},
	"no delayMax":                  {faults: on("ignores delayMax"), fail: "P4-15.1-03 P4-15.1-04", blocked: "P4-15.1-06"},
	"no size of a dynamic trigger": {faults: on("holds one delay too many"), fail: "P4-15.1-01", blocked: "P4-15.1-02"},
	"everything activates":         {faults: on("ignores activating on a receiver"), fail: "P3-9.3-02", blocked: "P3-9.3-03 P3-9.3-09"},
	"a pull for what was never published": {faults: on("sends nothing for data that was never published"),
		fail: "P6-6.1.2.1-15", pass: "P6-6.1.2.1-12 P6-6.1.2.1-16"},
	"a recovery that does nothing": {faults: on(noRestart),
		fail: "P4-11.8-04 P4-11.8-11 P4-11.8-14 P4-11.8-16 P4-11.8-20", blocked: "P3-8.4-07 P3-8.4-08 P3-8.4-09 P3-8.4-11 P4-11.8-05 P4-11.8-06 P4-11.9-02"},
	"a recovery with a wrong status": {faults: on("returns OPERATION_ALREADY_PENDING for an action that it accepts"),
		fail: "P4-11.8-19", pass: "P4-11.8-03 P4-11.8-04 P4-11.8-05 P4-11.8-20"},
	"no START": {faults: on("never calls START"),
		fail: "P3-8.1.2-02", pass: "P4-10.2.2-02 P4-11.3.2-02 P4-11.3.2-03 P4-11.8-05 P4-11.8-06", blocked: "P4-11.8-04"},
	"no report": {faults: on("tells the Fault Handler nothing"),
		fail: "P3-8.3.2.1-03 P3-8.3.2.2-03 P4-9.4.12-09", blocked: "P4-9.4.12-06 P4-9.4.12-07 P4-9.4.12-08 P4-10.5-07"},
	"wrong error types": {faults: on("numbers error types from 1"),
		fail: "P4-9.4.12-07 P4-9.4.12-08", pass: "P3-7.5-13 P3-8.3.2.1-03 P3-8.3.2.2-03 P4-11.1.2.1-08 P4-11.1.2.3-09"},
	"no event leaves": {faults: on("sends no provider's event to another platform"),
		fail: "P3-7.3.1-01", blocked: "P3-7.6-04 P3-7.7-07 P6-6.1.2.2-07 P6-6.1.2.2-11 P6-A.2.1-03"},
	"no event enters": {faults: on("ignores a requirer's events from another platform"),
		fail: "P3-7.3.2-01", blocked: "P3-7.7-02 P6-6.1.2.2-07 P6-6.1.2.2-11 P6-A.2.1-04"},
	"a SEEK_SET that reports 0": {faults: on(seekOrigin),
		fail: "P4-11.7.3-04", pass: "P3-7.10.3-04 P3-7.10.5-06 P4-11.7.1-01 P4-11.7.1-02 P4-11.7.1-03 P4-11.7.2-01 P4-11.7.2-02 " +
			"P4-11.7.2-03 P4-11.7.3-01 P4-11.7.3-02 P4-11.7.3-03 P4-11.7.3-05 P4-11.7.3-06"},
	"a fault behind a SEEK_SET that reports 0": {faults: on(seekOrigin, "takes the end of a PINFO for an error"), fail: "P4-11.7.3-04 P4-11.7.1-02"},
	"a size that does not grow": {faults: on("counts SEEK_END from the size that a PINFO had at the start"),
		fail: "P4-11.7.2-03", blocked: "P4-11.7.2-08"},
	"no report of an overflow": {faults: on("reports no overflow"),
		fail: "P3-8.3.2.2-03", pass: "P4-9.4.10-06 P4-10.5-06", blocked: "P4-9.4.12-04 P4-9.4.12-07"},
	"a leaked copy": {faults: on("keeps a write access open after it is published"), fail: "P4-11.1.2.5-03", blocked: "P3-11.3-08 P6-6.3-16"},
	"no withdrawal": {faults: on("never withdraws a service"),
		fail: "P4-11.4.1-02 P4-11.4.2-02", blocked: "P3-7.4-07 P3-10.3-07 P3-10.3-08 P3-11.3-17 P4-10.1.1.2-05"},
	"one of two writers": {faults: on("takes publications from the last writer of a link alone"),
		fail: "P3-7.5-14", pass: "P3-7.5-01", blocked: "P3-7.5-05 P3-7.5-07 P3-7.5-10"},
	"remote requests alone": {faults: on("serves other platforms' requests on a withdrawn service"), fail: "P3-11.3-14", pass: "P3-11.3-11"},
	"an enum at 0":          {faults: on("starts enumerations at zero"), fail: "P4-13-01"},
	"a whole second":        {faults: on("takes a delay to be over once the second of its timestamp is"), fail: "P3-7.7-02", pass: "P3-7.7-05"},
	"after a failed recovery": {faults: on("restarts nothing, and takes fatal errors lightly from then on"),
		fail: "P4-11.8-04", pass: "P4-11.5-01 P4-11.5-03 P3-10.3-01"},
}

func TestASpecFailsOnlyOnItsOwnSubject(t *testing.T) {
	for name, c := range tangles {
		t.Run(name, func(t *testing.T) {
			g := NewWithT(t)
			fail, pass, blocked := strings.Fields(c.fail), strings.Fields(c.pass), strings.Fields(c.blocked)
			for seed := range int64(2) {
				v := judge(t, platformOf(t, probed, nil, c.faults...), specs.Options{Only: slices.Concat(fail, pass, blocked), Seed: seed})
				for verdict, ids := range map[results.Verdict][]string{results.Fail: fail, results.Pass: pass, results.Inconclusive: blocked} {
					for _, id := range ids {
						g.Expect(v.row(id).Verdict).To(Equal(verdict), "%s, with seed %d: %s", id, seed, v.row(id).Reason)
					}
				}
				for _, id := range blocked {
					g.Expect(v.row(id).BlockedBy).To(ContainElement(BeElementOf(fail)), "%s: %s", id, v.row(id).Reason)
				}
			}
		})
	}
}

func TestWhatAnEarlierSpecLeavesIsUndoneByARestart(t *testing.T) {
	after := func(fault, earlier, id string, byHand bool) results.Requirement {
		platform := offered{platformOf(t, probed, nil, fault), func(d *target.Description) { d.RestartByHand = byHand }}
		return judge(t, platform, specs.Options{Only: []string{earlier, id}}).row(id)
	}
	const leak, loss = "does not free a cancelled copy", "loses a module's properties when it is initialized again"
	g := NewWithT(t)
	g.Expect(after(leak, "P3-11.3-10", "P3-11.3-17", false).Verdict).To(Equal(results.Pass))
	g.Expect(after(leak, "P3-11.3-10", "P3-11.3-17", true).Verdict).To(Equal(results.Inconclusive), "no person is asked to restart just to make sure")
	g.Expect(after(loss, "P3-7.9-03", "P4-11.2.3-01", false)).To(And(
		HaveField("Verdict", results.Inconclusive), HaveField("Reason", ContainSubstring("after a restart"))))
}

func TestOnlyADisruptiveRunDoesWhatMayStopAPlatform(t *testing.T) {
	dared := func(disruptive bool) []string {
		var seen sync.Map
		platform := offered{platformOf(t, probed, noting(&seen)), func(d *target.Description) { d.Disruptive = disruptive }}
		v := judge(t, platform, specs.Options{Only: []string{"P3", "P4"}})
		NewWithT(t).Expect(v.with(results.Inconclusive)).To(BeEmpty())
		var all []string
		for what := range seen.Range {
			all = append(all, what.(string))
		}
		return all
	}
	NewWithT(t).Expect(dared(false)).To(BeEmpty())
	NewWithT(t).Expect(dared(true)).To(ConsistOf("a bad handle", "a null buffer", "a fatal error", "a recovery action", "a bad ID"))
}

// noting notes the calls of which a platform may die.
func noting(seen *sync.Map) wrapper {
	note := func(what string, is bool) {
		if is {
			seen.Store(what, true)
		}
	}
	return both(
		dataResults(func(_ *host, r *dataResult) {
			note("a bad handle", r.status == reference.InvalidHandle && r.kind != dataRelease && r.kind != dataCancel) // as the Go probe tidies up
		}),
		pinfoReads(func(h *host, name string, buffer []byte) (int, reference.Status) {
			note("a null buffer", buffer == nil)
			return h.ReadPinfo(name, buffer)
		}),
		tampering(func(h *host) tamper {
			return tamper{respond: func(op string, id uint32, outputs []model.Value) reference.Status {
				status := h.Respond(op, id, outputs...)
				note("a bad ID", status == reference.InvalidIdentifier)
				return status
			}}
		}),
		lifecycleWrapping(func(_ *host, c *lifecycleContainer) {
			c.log = func(level reference.LogLevel, text string) {
				note("a fatal error", level > reference.LogError)
				c.Container.Log(level, text)
			}
			c.recovery = func(action reference.Recovery, id uint32, kind model.AssetType) reference.Status {
				note("a recovery action", true)
				return c.Container.RecoveryAction(action, id, kind)
			}
		}),
	)
}
