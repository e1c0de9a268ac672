package part4

import (
	"fmt"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P4-11.5",
	Requirement("P4-11.5-01", "shuts down a module that raises a fatal error", func(t *Probes) {
		diary := t.Component("diary")
		diary.Module("first").Start(Log("FATAL", "beyond repair"))
		state := diary.AwaitState("first", Idle)
		t.Require(state == Idle, "diary/first in state IDLE", Textf("diary/first in state %v", state))
	}).In(Disruptive),

	Requirement("P4-11.5-02", "reports a fatal error", func(t *Probes) { logReported(t, "FATAL", 1) }).In(Disruptive),
	Requirement("P4-11.5-02", "logs a fatal error", func(t *Probes) { logged(t, logWriter(t), "FATAL") }).In(Disruptive),
	Requirement("P4-11.5-06", "reports an error", func(t *Probes) { logReported(t, "ERROR", 0) }),
	Requirement("P4-11.5-06", "logs an error", func(t *Probes) { logged(t, logWriter(t), "ERROR") }),

	Requirement("P4-11.5-03", "shuts down the component of a supervisor that raises a fatal error", func(t *Probes) {
		t.Spoils()
		diary, client := t.Component("diary"), t.Dormant("diaryClient").Supervisor
		t.Given("P3-10.1-02 P4-11.4.2-02", func() { logSeesAvailability(t, client, 1) })
		diary.Supervisor.Start(Log("FATAL", "beyond repair"))
		logSeesAvailability(t, client, 0)
		if running := t.StillRunning(diary.Modules()...); running != nil {
			t.Fail("no module of the component runs on", Textf("%v still handle events", running))
		}
		logSeesAvailability(t, client, 0) // the rest of the platform runs on
	}).In(Disruptive),

	Requirement("P4-11.5-04", "shuts down every protection domain when the only Fault Handler raises a fatal error", func(t *Probes) {
		t.NeedsRestart()
		handler := t.FaultHandler()
		for _, component := range t.Project.Components {
			for _, m := range component.Modules {
				if m.Instance.Type.IsFaultHandler && m != handler.Model() {
					t.Skip(NotApplicable("the platform has several Fault Handlers, and another may deal with the error"))
				}
			}
		}
		witnesses := []*Module{t.Dormant("diary").Supervisor, t.Dormant("timepieceApart").Supervisor}
		mark, q := t.Mark(), t.Question()
		handler.Start(Log("FATAL", "beyond repair"))
		running := t.StillRunning(witnesses...)
		t.Peers[0].Put(q.Stimulus)
		signOfLife := t.Bench.Await(mark, q.Answer.Or(Status(false)))
		t.Fresh() // before the verdict, since a platform with no protection domain left may answer nothing
		if running != nil {
			t.Fail("no module of the platform runs on", Textf("%v still handle events", running))
		}
		if signOfLife == nil {
			t.Skip(Unobservable("the platform fell wholly silent, and from outside a shutdown of every protection domain looks like a crash"))
		}
		t.Saw(fmt.Sprintf("%v handled events until the fatal error, and none after it", witnesses))
	}).In(Disruptive),
)

func logReported(t *Probes, level string, fatal uint32) {
	diary := t.Component("diary")
	diary.Module("first").Start(Log(level, "in trouble"))
	t.Holds(diary.Supervisor.Expect(ModuleError, "first", 1)[0], fatal)
}

// logSeesAvailability requires that a client comes to see its service as available (1) or not (0).
func logSeesAvailability(t *Probes, client *Module, want uint32) {
	deadline := t.Now().Add(t.Patience())
	e := client.Call(GetAvailability("status"))
	for !e.Holds(want) && t.Now().Before(deadline) {
		t.Pause(t.ServiceQuiet())
		e = client.Call(GetAvailability("status"))
	}
	t.Holds(e, want)
}
