package part4

import (
	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.5",
	Requirement("P4-11.5-01", "shuts down a module that raises a fatal error", func(t *Probes) {
		diary := t.Component("diary")
		diary.Module("first").Start(Log("FATAL", "beyond repair"))
		t.Expect(diary.AwaitState("first", Idle)).To(Equal(Idle), "diary/first in state IDLE")
	}).In(Disruptive),

	Requirement("P4-11.5-02", "reports a fatal error", func(t *Probes) { logReported(t, "FATAL", 1) }).In(Disruptive),
	Requirement("P4-11.5-02", "logs a fatal error", func(t *Probes) { logged(t, logWriter(t), "FATAL") }).In(Disruptive),
	Requirement("P4-11.5-06", "reports an error", func(t *Probes) { logReported(t, "ERROR", 0) }),
	Requirement("P4-11.5-06", "logs an error", func(t *Probes) { logged(t, logWriter(t), "ERROR") }),

	Requirement("P4-11.5-03", "shuts down the component of a supervisor that raises a fatal error", func(t *Probes) {
		t.Spoils()
		diary, client := t.Component("diary"), t.Dormant("diaryClient").Supervisor
		t.Given("P3-10.1-02 P4-11.4.2-02", func() { t.Expect(client).To(FindAvailable("status", true)) })
		diary.Supervisor.Start(Log("FATAL", "beyond repair"))
		t.Expect(client).To(FindAvailable("status", false))
		t.Expect(t.StillRunning(diary.Modules()...)).To(BeEmpty(), "no module of the component runs on")
		t.Expect(client).To(FindAvailable("status", false)) // the rest of the platform runs on
	}).In(Disruptive),

	Requirement("P4-11.5-04", "shuts down every protection domain when the only Fault Handler raises a fatal error", func(t *Probes) {
		t.NeedsRestart()
		handler := t.FaultHandler()
		for _, component := range t.Project.Components {
			for _, m := range component.Modules {
				t.NeedsThat(!m.Instance.Type.IsFaultHandler || m == handler.Model(),
					NotApplicable("the platform has several Fault Handlers, and another may deal with the error"))
			}
		}
		witnesses := []*Module{t.Dormant("diary").Supervisor, t.Dormant("timepieceApart").Supervisor}
		mark, q := t.Mark(), t.Question()
		handler.Start(Log("FATAL", "beyond repair"))
		running := t.StillRunning(witnesses...)
		t.Peers[0].Put(q.Stimulus)
		signOfLife := t.Await(mark, q.Answer.Or(Status(false)))
		t.Fresh() // before the verdict, since a platform with no protection domain left may answer nothing
		t.Expect(running).To(BeEmpty(), "none of %v, which ran until the fatal error, runs on", witnesses)
		t.NeedsThat(signOfLife != nil, Unobservable("the platform fell wholly silent, and from outside a shutdown of every protection domain looks like a crash"))
	}).In(Disruptive),
)

func logReported(t *Probes, level string, fatal uint32) {
	diary := t.Component("diary")
	diary.Module("first").Start(Log(level, "in trouble"))
	t.Expect(diary.Supervisor.Entry(ModuleError, "first")).To(HaveValues(fatal))
}
