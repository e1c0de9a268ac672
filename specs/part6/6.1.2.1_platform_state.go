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
		var sent []pending
		t.NeedsReload()
		ask := t.LoadedQuestions()
		peer, mark := t.Peers[0], t.Reload()
		up := whileLoading(t, mark, func() {
			if t.First(mark, Status(false)) != nil {
				q := ask()
				peer.Put(q.Stimulus)
				sent = append(sent, pending{q, t.Now(), peer.Ask(StatusQuestion.Message)})
			}
		})
		// A message came early for certain if a later one was answered DOWN, or if UP came much later.
		early := slices.DeleteFunc(slices.Clone(sent), func(p pending) bool {
			answeredDown := t.First(mark, Status(false).Where("", Numbered(p.proof).Match)) != nil
			return !answeredDown && up.At.Sub(p.at) < 4*t.Quiet()
		})
		window := 2*t.Quiet() + time.Duration(2*len(sent))*t.Delay()
		t.Pause(window)
		afterUp := t.Since(t.After(mark, Status(true).To(peer)), Anything)
		idle := t.Mark()
		if len(early) > 0 && !early[0].Answer.Exact {
			t.Pause(window)
		}
		unasked := t.Since(idle, Anything)
		t.Rejoin()
		if len(early) == 0 {
			t.Skip(NotApplicable(neverSeenDown))
		}
		const allowed = "no answer, once UP, to a message that arrived while DOWN"
		if early[0].Answer.Exact {
			for _, m := range t.Since(t.After(mark, Status(true).To(peer)), Anything) {
				if slices.ContainsFunc(early, func(p pending) bool { return p.Answer.Match(m) }) {
					t.Fail(allowed, m)
				}
			}
		} else {
			// Answers that name nothing are counted. Those to the later questions, and the announcement itself, are in order.
			for _, answer := range []Pattern{StatusQuestion.Answer.To(peer), AvailabilityQuestion.Answer.To(peer)} {
				came := slices.DeleteFunc(slices.Clone(afterUp), func(m *Seen) bool { return !answer.Match(m) })
				usual := slices.DeleteFunc(slices.Clone(unasked), func(m *Seen) bool { return !answer.Match(m) })
				if len(came)-len(usual) >= len(sent) && len(early) > 2+len(t.OwnServices()) {
					t.Suspect(allowed, came[len(came)-1])
				}
			}
		}
		t.Saw("no message sent while it was DOWN was answered after it turned UP")
	}).In(Rough),

	Requirement("P6-6.1.2.1-24", "reports no service as available while it is DOWN", func(t *Bench) {
		peer := t.PeersThat(requiresServices, noServices)[0]
		mark := t.Reload()
		whileLoading(t, mark, func() {
			peer.Ask(AvailabilityQuestion.Message)
			peer.Ask(StatusQuestion.Message)
		})
		// Only a list between two DOWN statuses is sure to be from while it was DOWN.
		var lists, between []*Seen
		down := false
		for _, m := range t.Since(mark, Status(false).Or(AvailabilityQuestion.Answer).To(peer)) {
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
			down := Status(false).To(t.Peers[0])
			if t.Await(mark, down) == nil {
				t.Rejoin()
				t.Missing("PLATFORM_STATUS DOWN")
			}
			up := t.AwaitStart(t.After(mark, down), Status(true).To(t.Peers[0]))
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
		t.Peers[0].Ask(StatusQuestion.Message)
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
	up := Status(true).To(t.Peers[0]) // no order holds across destinations
	isUp := func() bool { return t.First(mark, up) != nil }
	deadline := t.Now().Add(t.Offer.Allowances.Start)
	for gap := 10 * time.Millisecond; !isUp(); gap += gap / 4 {
		if t.Now().After(deadline) {
			t.Rejoin()
			t.Given("P6-6.3-01", func() { t.Missing("PLATFORM_STATUS UP") })
		}
		action()
		t.Until(gap, isUp)
	}
	return t.First(mark, up)
}

// expectReadyWhenUp reloads the platform and talks to it the moment that it says UP.
// It gives the mark of the reload.
func expectReadyWhenUp(t *Bench) Mark {
	t.NeedsReload()
	peer, ask := t.Peers[0], t.LoadedQuestions()
	shakesHands := !t.RefusesPulls() && t.Try(t.ExpectHandshake)
	for range 2 {
		mark := t.Reload()
		whileLoading(t, mark, func() { peer.Ask(StatusQuestion.Message) })
		now, q := t.Mark(), ask()
		peer.AnnounceOnce()
		peer.Put(q.Stimulus)
		// Either will do, since a platform may ignore a peer until it has seen it UP. But a status or a list may come from one that still loads.
		reaction := q.Answer.Or(Handshake)
		if shakesHands {
			reaction = Handshake
		}
		answer := t.Await(now, reaction)
		t.Rejoin()
		if answer != nil {
			t.Saw("at once after UP: " + answer.String())
			return mark
		}
	}
	t.Missing("a reaction to the first messages sent after the platform said UP")
	return 0
}
