// Package scenario generates scenarios from seeds, plays them on a target under the oracle's eye, and shrinks
// and confirms each breach. See docs/scenarios.md.
package scenario

import (
	"slices"

	"ecoaconf/probes"
	"ecoaconf/specs/internal/oracle"
	"ecoaconf/specs/internal/probing"
)

// kind is what a seed stands for.
type kind struct {
	// feature holds the components. needs names the other features without which they cannot work.
	feature    string
	needs      []string
	disruptive bool
	// operations is the number on which a scenario centres: few where each takes time.
	operations int
}

const faultHandler = "faultHandler"

var (
	links    = kind{feature: "scenarioLinks", operations: 4}
	wires    = kind{feature: "scenarioWires", operations: 4}
	triggers = kind{feature: "scenarioTriggers", operations: 1, needs: []string{"triggers"}}
	delays   = kind{feature: "scenarioDelays", operations: 2, needs: []string{"dynamicTriggers"}}
	recovery = kind{feature: "scenarioRecovery", operations: 2, needs: []string{"triggers", "dynamicTriggers", "recovery", faultHandler}, disruptive: true}
)

func (k kind) withErrors() kind {
	k.disruptive = true
	return k
}

var kinds = []kind{links, wires, triggers, links, wires, delays, wires, recovery, links.withErrors(), wires.withErrors()}

// Seed stands for one scenario.
type Seed uint64

func (s Seed) kind() kind { return kinds[uint64(s)%uint64(len(kinds))] }

// Disruptive reports whether the scenario has errors and recovery.
func (s Seed) Disruptive() bool { return s.kind().disruptive }

// Fixed gives the seeds of every run. They are picked for the variety of what they meet in the time that they
// take, the richest first, so a change to the generator or to a feature calls for new ones.
func Fixed() []Seed {
	return []Seed{
		931, 555, 1043, 1314, 1152, 1235, 1527, 1014, 1165, 759, 1210, 1321, 975, 141, 578, 1137, 1434, 844,
		982, 265, 1304, 287, 1398, 586, 1181, 1313, 277, 812,
	}
}

// Together gives the features that a scenario must have in one kit.
func Together() [][]string { return [][]string{{faultHandler, recovery.feature}} }

var features = probes.Features()

// stage gives the kind's components, unless the target lacks what they need.
func (k kind) stage(t *probing.Probes) (stage oracle.Stage, ok bool) {
	if slices.ContainsFunc(probing.Lacked(t.Bench), func(f probes.Feature) bool { return slices.Contains(k.needs, f.Name) }) {
		return stage, false
	}
	stage.Project = t.Project
	for _, f := range features {
		switch {
		case f.Name != k.feature && f.Name != faultHandler || !t.Present(f.Components[0]):
		case f.Name == faultHandler:
			stage.Handler = probes.Find(t.Project, f.Components[0]).Modules[0]
		default:
			for _, name := range f.Components {
				stage.Components = append(stage.Components, probes.Find(t.Project, name))
			}
		}
	}
	whole := stage.Components != nil && !slices.Contains(stage.Components, nil)
	return stage, whole && (stage.Handler != nil || !slices.Contains(k.needs, faultHandler))
}

// stimuli gives the requirement that a user skips to be spared the steps of a verb.
var stimuli = map[oracle.Verb]string{oracle.Raise: "P3-8.3.2.1-02", oracle.Recover: "P4-11.8-04", oracle.Turn: "P6-6.3-13", oracle.Repeat: "P4-11.1.1.1-03"}

// cited gives the requirements that steps may find broken.
func cited(steps []oracle.Step) []string {
	of := map[oracle.Verb]oracle.Mechanism{
		oracle.Send: oracle.Events, oracle.Ask: oracle.Requests, oracle.Publish: oracle.Data, oracle.Offer: oracle.Availability,
		oracle.Arm: oracle.Delays, oracle.Raise: oracle.Recovery, oracle.Recover: oracle.Recovery,
	}
	all := oracle.Lifecycle
	for _, s := range steps {
		if all |= of[s.Verb]; s.Verb == oracle.Wait && s.Who != "" {
			all |= oracle.Triggers | oracle.Events
		}
	}
	return oracle.Cited(all)
}
