package results

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Results that were written before skips had causes tell only in words why a requirement was skipped,
// what the run judged, and that its project had errors. This file alone reads those words.

// oldSkips gives the beginnings of the reasons. Any other is taken as not run.
var oldSkips = []Skip{
	FilteredOut, OtherShard, Unjudged(Platform), Unjudged(Project), Unjudged(Binding), Unobservable(""),
	{NotRun, NeedsKit, "it takes probes"},
	{NotRun, NeedsKit, "it takes a system of three platforms"},
	{NotRun, NeedsKit, "no request that may be invoked"},
	{NotRun, NeedsKit, "no operation of the project can bring"},
	{NotRun, NeedsKit, "the project has no "},
	{NotRun, NeedsFeature, oldLack},
	{NotRun, NeedsRestart, "it takes a restart"},
	{NotRun, NeedsModuleLog, "it takes the modules' logs"},
	{NotRun, NeedsSecurityLog, "the target names no security log"},
	{NotRun, NeedsInvoke, "it takes a request of the application"},
	{NotRun, NeedsDisruptive, "it may stop the platform"},
	{NotRun, NeedsCompiler, "it takes the C++ compiler"},
	{NotRun, NeedsCompiler, "it takes the Ada compiler"},
	{NotRun, NeedsSchemas, "schema validation was left out"},
	{NotRun, NeedsPlatform, "not observable in a capture"},
	{NotRun, NeedsPlatform, "not exercised by the capture"},
	{NotRun, NeedsPlatform, "the capture cannot tell"},
	{Inspection, "", "left to the reader: "},
	{Inspection, "", "the security log grows after valid messages too"},
	{Inspection, "", "the platform fell wholly silent"},
	{NotApplicable, "", oldNoUse},
	{NotApplicable, "", "it judges Ada sources"},
	{NotApplicable, "", "it judges C++ sources"},
	{NotApplicable, "", "the binding has no 64-bit integers"},
	{NotApplicable, "", "the target declares no peer timeout"},
	{NotApplicable, "", "the platform was not seen DOWN"},
	{NotApplicable, "", "the platform gave no availability while it was DOWN"},
	{NotApplicable, "", "the platform agreed "},
	{NotApplicable, "", "the platform provides versioned data"},
	{NotApplicable, "", "the platform delivers a value that is out of range"},
	{NotApplicable, "", "the platform has several Fault Handlers"},
	{NotApplicable, "", "the platform does not offer "},
	{NotApplicable, "", "the platform reports its absolute system time as unsynchronized"},
	{NotApplicable, "", "every datum of the platform has been published"},
	{NotApplicable, "", "no versioned data is on a service that is unavailable"},
	{NotApplicable, "", "the first action was over before the second"},
	{NotApplicable, "", "it applies where the "},
	{NotApplicable, "", "a module in "},
	{NotApplicable, "", "in C++ the module's constructor"},
}

const (
	oldLack  = "the target lacks the feature "
	oldNoUse = "the project has nothing that it applies to"
)

// migrate fills in what a document does not say in typed fields.
func (d *Document) migrate() {
	run := d.Run
	if run == nil {
		run = &Run{}
	}
	old := run.Verdict == ""
	if old {
		run.migrate()
		run.Kit = run.Kit || run.Platform == "" && slices.ContainsFunc(d.Requirements, Requirement.showsKit)
	}
	var judged []Subject
	for i := range d.Requirements {
		r := &d.Requirements[i]
		if r.Verdict == Skipped && r.Cause == "" {
			r.Skip(run.oldSkip(r.Reason))
		}
		untried := []Remedy{NeedsSelecting, NeedsShard, Unjudged(Subject(r.Subject)).Remedy}
		if r.Verdict != Skipped || r.Cause != Inspection && !slices.Contains(untried, r.Remedy) {
			judged = append(judged, Subject(r.Subject))
		}
	}
	if !old || len(run.Subjects) > 0 {
		return
	}
	if run.Cover(judged...); run.Platform != "" {
		run.Cover(Platform)
	}
	for i, s := range run.Runs {
		run.Runs[i].Binding = s.Platform == "" && slices.Contains(run.Subjects, Binding)
	}
}

// kitNames are some that the first release's kit has, and a user's project would not.
var kitNames = regexp.MustCompile(`\b(application_supervisor|propertyScalars|serial_implied|probe(\.|::)Words)\b`)

// showsKit tells a run on the kit's sources by its witnesses, since it has no features to tell it by.
func (r Requirement) showsKit() bool {
	return Subject(r.Subject) == Binding && slices.ContainsFunc(r.Exchange, func(s Step) bool { return kitNames.MatchString(s.Text) })
}

func (r *Run) migrate() {
	for _, note := range r.Notes {
		n := 0
		if _, err := fmt.Sscanf(note, "the project has %d error", &n); err == nil {
			r.ProjectErrors = max(r.ProjectErrors, n)
		}
	}
	r.Incomplete = r.Incomplete || slices.ContainsFunc(r.Partial, func(reason string) bool {
		return strings.HasPrefix(reason, LacksMandatory) || strings.HasPrefix(reason, "the results are older than this catalogue")
	})
}

func (r *Run) oldSkip(reason string) Skip {
	feature, _, _ := strings.Cut(strings.TrimPrefix(reason, oldLack), " ")
	switch {
	case reason == oldNoUse && r.ProjectErrors > 0:
		return Skip{NotRun, NeedsValidProject, reason}
	case strings.HasPrefix(reason, oldLack) && slices.Contains(r.Notes, "the target lacks the optional feature "+feature):
		return Skip{Cause: NotApplicable, Reason: reason}
	}
	for _, s := range oldSkips {
		if strings.HasPrefix(reason, s.Reason) {
			return Skip{s.Cause, s.Remedy, reason}
		}
	}
	return Skip{Cause: NotRun, Reason: reason}
}
