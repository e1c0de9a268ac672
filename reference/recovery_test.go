package reference_test

import (
	"fmt"
	"testing"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

func (s *system) asset(label string) (uint32, model.AssetType) {
	for _, a := range s.project.Assets() {
		if a.Label == label {
			return a.ID, a.Type
		}
	}
	s.t.Fatalf("no asset %s", label)
	return 0, 0
}

// order has the handler "spare/boss" ask for a recovery action from outside any entry point.
func (s *system) order(action reference.Recovery, label string) reference.Status {
	id, kind := s.asset(label)
	defer s.advance(0)
	return s.as("spare/boss").RecoveryAction(action, id, kind)
}

func TestRecoveryShutsDownItsScope(t *testing.T) {
	for label, alive := range map[string]string{
		"CMP_best":     "spare/boss spare/work user/boss user/work",
		"PD_best.work": "best/boss spare/boss spare/work user/boss user/work",
		"PD_best.boss": "spare/boss spare/work user/boss user/work",
		"NOD_A":        "user/boss user/work",
		"PF_A":         "user/boss user/work",
	} {
		s := running(t, handled(testProject("AAB"), "spare"))
		equal(t, s.order(reference.RecoveryShutdown, label), reference.OK)
		equal(t, s.alive(), alive)
		s.saw("best/boss")
		s.saw("best/work")
	}
}

func TestRecoveryTellsThoseOutsideItsScope(t *testing.T) {
	project := handled(testProject("AAA"), "spare")
	project.Component("best").Modules[0].Instance.Type.EnableModuleLifeCycleNotifs = true
	s := running(t, project)
	s.hook("best/work", ignore)
	s.as("user/work").RequestAsync("ask", model.Uint(1))
	s.order(reference.ColdRestart, "PD_best.work")
	s.saw("best/boss", "{work RUNNING IDLE}")
	s.saw("best/work", "ask 1")
	s.saw("user/work", "NO_RESPONSE 0")
	s.order(reference.RecoveryShutdown, "CMP_best")
	s.saw("user/boss", "{s}")
	s.told("spare/boss")
}

func TestRestartsAndTheWarmStartContext(t *testing.T) {
	for _, label := range []string{"CMP_best", "PD_best.boss", "NOD_A", "PF_A"} {
		s := running(t, handled(testProject("AAB"), "spare"))
		s.hook("best/boss", ignore)
		saveWarm(s.as("best/boss"), "saved")
		*s.as("best/boss").WarmStartContext() = []byte("live")
		for _, step := range []struct {
			action reference.Recovery
			want   string
		}{{reference.WarmRestart, "saved"}, {reference.ColdRestart, ""}, {reference.WarmRestart, ""}} {
			equal(t, s.order(step.action, label), reference.OK)
			s.saw("best/boss", "INITIALIZE", "START")
			s.saw("best/work")
			equal(t, string(*s.as("best/boss").WarmStartContext()), step.want)
		}
	}
}

func TestPlatformRestartStaysUp(t *testing.T) {
	s := running(t, handled(testProject("AAB"), "spare", "user"))
	s.order(reference.WarmRestart, "PF_A")
	s.told("user/boss")
	s.as("user/work").Send("in", model.Uint(1))
	s.saw("best/work", "INITIALIZE", "START", "in 1")
}

func TestChangeOfDeployment(t *testing.T) {
	s := running(t, handled(testProject("CCB"), "spare"))
	saveWarm(s.as("best/work"), "saved")
	equal(t, s.order(reference.ChangeDeployment, "PF_C"), reference.OK)
	s.saw("best/work", "INITIALIZE", "START")
	s.saw("user/work")
	equal(t, len(*s.as("best/work").WarmStartContext()), 0)
	equal(t, s.order(reference.ChangeDeployment, "DEP_d1"), reference.OK)
	s.saw("user/work", "INITIALIZE", "START")
}

func TestRecoveryRefusals(t *testing.T) {
	s := running(t, handled(testProject("AAB"), "spare"))
	for _, label := range []string{"CMP_user", "PD_user.boss", "NOD_B", "PF_B", "SOP_best_in", "DEP_d1"} {
		equal(t, s.order(reference.ColdRestart, label), reference.OperationNotAvailable)
	}
	for _, label := range []string{"CMP_best", "PD_best.boss", "NOD_A", "PF_B", "SOP_best_in"} {
		equal(t, s.order(reference.ChangeDeployment, label), reference.OperationNotAvailable)
	}
	equal(t, s.order(4, "PF_A"), reference.OperationNotAvailable)
	id, kind := s.asset("CMP_best")
	equal(t, s.as("best/boss").RecoveryAction(reference.ColdRestart, id, kind), reference.OperationNotAvailable)
	equal(t, s.as("spare/boss").RecoveryAction(reference.ColdRestart, id, model.NodeAsset), reference.InvalidIdentifier)
	equal(t, s.as("spare/boss").RecoveryAction(reference.ColdRestart, 9999, kind), reference.InvalidIdentifier)
	s.advance(0)
	equal(t, len(s.journals), 0)
}

func TestRecoveryIsPendingUntilTheEntryPointReturns(t *testing.T) {
	s := running(t, handled(testProject("AAA"), "spare"))
	var statuses []reference.Status
	s.hook("spare/boss", func(c reference.Container, entry reference.Entry) {
		if f, ok := entry.(reference.Fault); ok {
			statuses = append(statuses,
				c.RecoveryAction(reference.WarmRestart, f.AssetID, f.AssetType),
				c.RecoveryAction(reference.RecoveryShutdown, f.AssetID, f.AssetType))
		}
	})
	for range 2 {
		s.as("best/boss").Log(reference.LogFatal, "fatal")
		s.saw("best/boss", "INITIALIZE", "START")
	}
	equal(t, fmt.Sprint(statuses), "[OK OPERATION_ALREADY_PENDING OK OPERATION_ALREADY_PENDING]")
}
