package part6

import (
	. "github.com/onsi/gomega"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
)

var _ = Clause("P6-6.1.2.1",
	Requirement("P6-6.1.2.1-21", "handles messages as soon as it says that it is UP", func(t *Bench) {
		readyWhenUp(t)
	}).In(Rough),

	Requirement("P6-6.1.2.1-23", "gives DOWN as its status while it loads", func(t *Bench) {
		down := t.First(readyWhenUp(t), Status(false))
		t.NeedsThat(down != nil, NotApplicable("the platform was not seen DOWN while it loaded"))
		t.Expect(down).To(Match(Status(false)))
	}).In(Rough),

	Requirement("P6-6.1.2.1-22", "drops what arrived before it turned UP", func(t *Bench) {
		t.Expect(EarlyQuestions()).To(BeDiscarded())
	}).In(Rough),

	Requirement("P6-6.1.2.1-24", "reports no service as available while it is DOWN", func(t *Bench) {
		peer := t.PeersThat(requiresServices, noServices)[0]
		mark := t.Reload(func() {
			peer.Ask(AvailabilityQuestion.Message)
			peer.Ask(StatusQuestion.Message)
		})
		lists := whileDown(t.Since(mark, Status(false).Or(AvailabilityQuestion.Answer).To(peer)))
		t.Rejoin()
		t.NeedsThat(len(lists) > 0, NotApplicable("the platform gave no availability while it was DOWN"))
		available := func(s eli.ServiceState) bool { return s.Available }
		for _, m := range lists {
			t.Expect(m.Content.Services).In(m.AtState(available)).NotTo(ContainElement(Satisfy(available)), "every service UNAVAILABLE")
		}
	}).In(Rough),

	Requirement("P6-6.1.2.1-25", "acknowledges a deployment change request", func(t *Bench) {
		id := t.UnknownEUID()
		t.Expect(t.Propose(id)).To(Match(Due(due.DeploymentChange, id)))
	}).In(Disruptive),

	Requirement("P6-6.1.2.1-26", "goes DOWN after AGREE, and comes UP with the new deployment", func(t *Bench) {
		t.EachChange(func(id model.EUID, down, up *Seen) {
			t.Expect(down).To(Match(Status(false)))
			t.Expect(up).To(Match(Status(true).As("%s, unasked")))
			t.Expect(up).To(Match(Naming(eli.PlatformStatus, id)))
		})
	}).In(Disruptive),

	Requirement("P6-6.1.2.1-27", "stays UP after DISAGREE", func(t *Bench) {
		t.Expect(t.UnknownEUID()).To(StayUp())
	}).In(Disruptive),
)

// whileDown gives the messages between two DOWN statuses, which alone are sure to be from while it was DOWN.
func whileDown(messages []*Seen) (sure []*Seen) {
	var between []*Seen
	down := false
	for _, m := range messages {
		if Status(false).Match(m) {
			down, sure, between = true, append(sure, between...), nil
		} else if down {
			between = append(between, m)
		}
	}
	return sure
}

// readyWhenUp reloads the platform and talks to it the moment that it says UP. It gives the mark of the reload.
func readyWhenUp(t *Bench) (reload Mark) {
	peer, ask := t.Peers[0], t.LoadedQuestions()
	shakesHands := !t.RefusesPulls() && t.Try(drawsOnComeback(t, Handshake.To(peer)))
	t.Retrying(func() {
		reload = t.Reload(peer.Asking(StatusQuestion.Message))
		up, q := t.Mark(), ask()
		peer.AnnounceOnce()
		peer.Put(q.Stimulus)
		// Either will do, since a platform may ignore a peer until it has seen it UP. But a status or a list may come from one that still loads.
		reaction := q.Answer.Or(Handshake)
		if shakesHands {
			reaction = Handshake
		}
		t.Expect(up).To(BeFollowedBy(reaction.As("a reaction to the first messages sent after the platform said UP")))
	})
	return reload
}
