package part6

import (
	"slices"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.1",
	Requirement("P6-6.1.2.1-21", "handles messages as soon as it says that it is UP", func(t *Bench) {
		expectReadyWhenUp(t)
	}).In(Rough),

	Requirement("P6-6.1.2.1-23", "gives DOWN as its status while it loads", func(t *Bench) {
		down := t.First(expectReadyWhenUp(t), Status(false))
		if down == nil {
			t.Skip(NotApplicable(neverSeenDown))
		}
		t.Cite(down)
	}).In(Rough),

	Requirement("P6-6.1.2.1-22", "drops what arrived before it turned UP", func(t *Bench) {
		type pending struct {
			Question
			at    time.Time
			proof uint32 // the number of the status request that followed it
		}
		if !t.Question().Answer.Exact {
			t.Inconclusive("it depends on P6-6.1.2.1-17, which does not hold")
		}
		var sent []pending
		peer, mark := t.Peers[0], t.Reload()
		up := whileLoading(t, mark, func() {
			if t.First(mark, Status(false)) != nil {
				q := t.Question()
				peer.Put(q.Stimulus)
				sent = append(sent, pending{q, t.Now(), peer.Ask(statusQuestion.Message)})
			}
		})
		// A message came early for certain if a later one was answered DOWN, or if UP came much later.
		early := slices.DeleteFunc(sent, func(p pending) bool {
			answeredDown := t.First(mark, Status(false).Where("", Numbered(p.proof).Match)) != nil
			return !answeredDown && up.At.Sub(p.at) < 4*t.Quiet()
		})
		t.Rejoin()
		t.Settle()
		if len(early) == 0 {
			t.Skip(NotApplicable(neverSeenDown))
		}
		seen := t.Since(mark, Anything)
		for _, m := range seen[slices.Index(seen, up):] {
			if slices.ContainsFunc(early, func(p pending) bool { return p.Answer.Match(m) }) {
				t.Fail("no answer, once UP, to a message that arrived while DOWN", m)
			}
		}
		t.Saw("no message sent while it was DOWN was answered after it turned UP")
	}).In(Rough),

	Requirement("P6-6.1.2.1-24", "reports no service as available while it is DOWN", func(t *Bench) {
		peer := t.PeersThat(requiresServices, noServices)[0]
		mark := t.Reload()
		whileLoading(t, mark, func() {
			peer.Ask(availabilityQuestion.Message)
			peer.Ask(statusQuestion.Message)
		})
		// Only a list between two DOWN statuses is sure to be from while it was DOWN.
		var lists, between []*Seen
		down := false
		for _, m := range t.Since(mark, Status(false).Or(availabilityQuestion.Answer).To(peer)) {
			if Status(false).Match(m) {
				down, lists, between = true, append(lists, between...), nil
			} else if down {
				between = append(between, m)
			}
		}
		t.Rejoin()
		if len(lists) == 0 {
			t.Skip(NotApplicable("the platform gave no availability while it was DOWN"))
		}
		for _, m := range lists {
			available := func(s eli.ServiceState) bool { return s.Available }
			t.Require(!slices.ContainsFunc(m.Content.Services, available), "every service UNAVAILABLE", m.AtState(available))
		}
	}).In(Rough),

	Requirement("P6-6.1.2.1-25", "acknowledges a deployment change request", func(t *Bench) {
		if t.ExpectAck(t.UnknownEUID()).Content.Agree {
			t.Rejoin()
		}
	}).In(Disruptive),

	Requirement("P6-6.1.2.1-26", "goes DOWN after AGREE, and comes UP with the new deployment", func(t *Bench) {
		changes := 0
		for _, id := range deploymentTour(t.Project) {
			mark, agreed := t.RequestDeployment(id)
			if !agreed {
				continue
			}
			if t.Await(mark, Status(false)) == nil {
				t.Rejoin()
				t.Missing("PLATFORM_STATUS DOWN")
			}
			up := t.AwaitStart(t.After(mark, Status(false)), Status(true))
			t.Rejoin()
			if up == nil {
				t.Missing("PLATFORM_STATUS UP, unasked")
			}
			t.Require(up.Content.EUID == id, Naming(eli.PlatformStatus, id).What, up.AtEUID(eli.PlatformStatus, id))
			changes++
		}
		if changes == 0 {
			t.Skip(NotApplicable("the platform agreed to none of the project's deployments"))
		}
	}).In(Disruptive),

	Requirement("P6-6.1.2.1-27", "stays UP after DISAGREE", func(t *Bench) {
		mark, agreed := t.RequestDeployment(t.UnknownEUID())
		if agreed {
			t.Rejoin()
			t.Skip(NotApplicable("the platform agreed even to a deployment that does not exist"))
		}
		t.Peers[0].Ask(statusQuestion.Message)
		t.Pause(2 * t.Quiet())
		if down := t.First(mark, Status(false)); down != nil {
			t.Rejoin()
			t.Fail("no change of status", down)
		}
		t.Fence()
		t.Saw("it went on answering, and sent no DOWN")
	}).In(Disruptive),
)

const neverSeenDown = "the platform was not seen DOWN for long enough while it loaded"

// deploymentTour gives another of the project's deployments, if there is one, and then the one in force.
func deploymentTour(project *model.Project) []model.EUID {
	var tour []model.EUID
	for _, d := range project.Deployments {
		if d != project.Deployment && len(d.EUIDs) > 0 && len(tour) == 0 {
			tour = append(tour, d.EUIDs[0])
		}
	}
	return append(tour, project.Deployment.EUIDs[:min(1, len(project.Deployment.EUIDs))]...)
}

// whileLoading repeats an action until the platform says that it is UP, and gives that status.
func whileLoading(t *Bench, mark Mark, action func()) *Seen {
	isUp := func() bool { return t.First(mark, Status(true)) != nil }
	deadline := t.Now().Add(t.Offer.Allowances.Start)
	for gap := 10 * time.Millisecond; !isUp(); gap += gap / 4 {
		if t.Now().After(deadline) {
			t.Rejoin()
			t.Inconclusive("it depends on P6-6.3-01, which does not hold: the platform did not say that it was UP")
		}
		action()
		t.Until(gap, isUp)
	}
	return t.First(mark, Status(true))
}

// expectReadyWhenUp reloads the platform and talks to it the moment that it says UP.
// It gives the mark of the reload.
func expectReadyWhenUp(t *Bench) Mark {
	peer := t.Peers[0]
	for range 2 {
		mark := t.Reload()
		whileLoading(t, mark, func() { peer.Ask(statusQuestion.Message) })
		// Either will do, since a platform may ignore a peer until it has seen it UP.
		now, q := t.Mark(), t.Question()
		peer.AnnounceOnce()
		peer.Put(q.Stimulus)
		answer := t.Await(now, q.Answer.Or(availabilityRequest))
		t.Rejoin()
		if answer != nil {
			t.Saw("at once after UP: " + answer.String())
			return mark
		}
	}
	t.Missing("a reaction to the first messages sent after the platform said UP")
	return 0
}
