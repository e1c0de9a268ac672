package results

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Cause says why a requirement was skipped.
type Cause string

// The causes.
const (
	// NotApplicable: an optional feature is absent, the language cannot express it, or its condition never arises.
	NotApplicable Cause = "not-applicable"
	// Inspection: no test can observe it.
	Inspection Cause = "inspection"
	// NotRun: the user could still supply something, or stop filtering it out.
	NotRun Cause = "not-run"
)

// Causes rise in how much they leave open.
var Causes = []Cause{NotApplicable, Inspection, NotRun}

// Remedy is what a user could supply so that a requirement which was not run is decided.
type Remedy string

// The remedies.
const (
	NeedsKit          Remedy = "kit"
	NeedsFeature      Remedy = "feature"
	NeedsRestart      Remedy = "restart"
	NeedsModuleLog    Remedy = "module-log"
	NeedsSecurityLog  Remedy = "security-log"
	NeedsInvoke       Remedy = "invoke"
	NeedsDisruptive   Remedy = "disruptive"
	NeedsSelecting    Remedy = "filter"
	NeedsShard        Remedy = "shard"
	NeedsSlice        Remedy = "slice"
	NeedsPlatform     Remedy = "platform"
	NeedsProject      Remedy = "project"
	NeedsValidProject Remedy = "valid-project"
	NeedsSources      Remedy = "sources"
	NeedsCompiler     Remedy = "compiler"
	NeedsSchemas      Remedy = "schemas"
)

var remedyNames = map[Remedy]string{
	NeedsKit: "the kit", NeedsFeature: "the mandatory features", NeedsRestart: "a restart command",
	NeedsModuleLog: "the modules' logs", NeedsSecurityLog: "a security log", NeedsInvoke: "--invoke", NeedsDisruptive: "--disruptive",
	NeedsSelecting: "no filter", NeedsShard: "the other shards", NeedsSlice: "the other slices", NeedsPlatform: "a run on the platform", NeedsProject: "--project",
	NeedsValidProject: "a project with no error", NeedsSources: "--sources", NeedsCompiler: "a compiler", NeedsSchemas: "a build with libxml2",
}

// Skip is why a requirement has no other verdict.
type Skip struct {
	Cause  Cause
	Remedy Remedy
	Reason string
}

// The skips that do not come from a spec.
var (
	FilteredOut = Skip{NotRun, NeedsSelecting, "filtered out"}
	OtherShard  = Skip{NotRun, NeedsShard, "left to another shard"}
)

// Unjudged is the skip of a requirement on a subject that the run was not given.
func Unjudged(s Subject) Skip {
	remedies := map[Subject]Remedy{Platform: NeedsPlatform, Project: NeedsProject, Binding: NeedsSources}
	return Skip{NotRun, remedies[s], "this run judges no " + string(s)}
}

// Unobservable is the skip of a requirement that the catalogue leaves to inspection.
func Unobservable(why string) Skip { return Skip{Cause: Inspection, Reason: "not observable: " + why} }

// Skip gives the requirement that verdict.
func (r *Requirement) Skip(s Skip) {
	r.Verdict, r.Cause, r.Remedy, r.Reason = Skipped, s.Cause, s.Remedy, s.Reason
}

// Decide gives the requirement a verdict that is no skip.
func (r *Requirement) Decide(v Verdict, reason string) {
	r.Verdict, r.Cause, r.Remedy, r.Reason = v, "", "", reason
}

// notRun takes a skip of no known cause for one that could still be run.
func (r Requirement) notRun() bool {
	return r.Verdict == Skipped && r.Cause != NotApplicable && r.Cause != Inspection
}

// remedies says in a line what would decide the rows that were not run, the most rewarding first.
func remedies(rows []Requirement) string {
	var names []string
	counts, total := map[string]int{}, 0
	for _, r := range rows {
		var name string
		switch {
		case r.notRun():
			name = cmp.Or(remedyNames[r.Remedy], "what --verbose names")
		case len(r.NotRunIn) > 0:
			name = "a whole run in " + strings.Join(r.NotRunIn, " and ")
		default:
			continue
		}
		if total, counts[name] = total+1, counts[name]+1; counts[name] == 1 {
			names = append(names, name)
		}
	}
	if total == 0 {
		return ""
	}
	slices.SortStableFunc(names, func(a, b string) int { return counts[b] - counts[a] })
	for i, name := range names {
		names[i] = fmt.Sprintf("%s (%d)", name, counts[name])
	}
	return fmt.Sprintf("%d not run; to decide the rest takes %s", total, strings.Join(names, ", "))
}
