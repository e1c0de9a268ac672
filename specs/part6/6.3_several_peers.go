package part6

import (
	"slices"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P6-6.3",
	Requirement("P6-6.3-17", "carries on with one peer while another goes DOWN and comes back, twice", func(t *Probes) {
		carriesOn, shaky := bystander(t)
		defer shaky.Announce(true)
		for _, up := range []bool{false, true, false, true} {
			carriesOn(func() { shaky.Turn(up) })
		}
	}),

	// No supervisor takes part, since one could not journal its notifications if the control service were withdrawn too.
	Requirement("P6-6.3-17", "keeps one peer's services available when another goes DOWN", func(t *Probes) {
		client, steady := t.Component("hub").Module("client"), t.Far("hub/steady").SetAvailable(true)
		shaky := t.Far("hub/shaky").Peer
		defer shaky.Announce(true)
		t.Given("P6-6.1.1 P6-6.3-16 P3-7.4", func() { servedAfar(t, client, steady) })
		shaky.Turn(false)
		client.RenewControl()
		servedAfar(t, client, steady)
	}),

	Requirement("P6-6.3-17", "carries on with one peer while another falls silent", func(t *Probes) {
		carriesOn, shaky := bystander(t)
		defer shaky.Announce(true)
		carriesOn(func() {
			shaky.FallSilent()
			t.Pause(min(t.Offer.Allowances.PeerTimeout, longestSilence))
		})
	}),

	Requirement("P6-6.3-18", "ends a request to a peer that goes DOWN, and frees its place", func(t *Probes) {
		client, far := t.Component("hub").Module("second"), t.Far("hub/shaky").SetAvailable(true)
		defer far.Peer.Announce(true)
		// A place that is not freed stays taken in the next attempt, so only another wire can show that requests work at all.
		t.LeansOn("P6-6.1.1.2-07 P6-6.1.1.2-08", func() {
			servedAfar(t, t.Component("hub").Module("client"), t.Far("hub/steady").SetAvailable(true))
		})
		servedAfar(t, client, far)
		for range 2 {
			client.Forget()
			mark, request := t.Mark(), client.BeginRequest("shaky_ask", 2)
			t.Expect(far.Holding("ask", 2)).To(ComeAfter(mark))
			far.Peer.Turn(false)
			t.Expect(request).To(GetNoResponse())
			far.Peer.Turn(true)
			far.SetAvailable(true)
			t.Expect(client.Journal().Of(client.RequestEnding("shaky_ask"), "shaky_ask")).To(HaveLen(1), "one end to the request")
			servedAfar(t, client, far)
		}
	}),

	Requirement("P6-6.3-19", "brings a peer that comes back up to date, and keeps it so", func(t *Probes) {
		hub, far := t.SupervisorOf("hub"), t.Far("hubThird/s")
		defer far.Peer.Announce(true)
		for _, available := range []bool{false, true} {
			hub.Offer("s", !available)
			far.Peer.Turn(false)
			missed := t.Number()
			hub.Do(Publication("s_level", missed)...)
			hub.Offer("s", available)
			far.Peer.Turn(true)
			mark := t.Mark()
			far.Peer.Ask(AvailabilityQuestion.Message)
			far.Peer.Ask(Management(eli.VersionedDataPull, eli.All))
			t.Expect(Stating(far.Wire.Service, available).To(far.Peer)).To(ComeAfter(mark))
			t.Expect(far.Holding("level", missed)).To(ComeAfter(mark))
		}
		mark, n := t.Mark(), t.Number()
		hub.Do(append(Publication("s_level", n), Send("s_down", n))...)
		t.Expect(far.Holding("level", n)).To(ComeAfter(mark))
		t.Expect(far.Holding("down", n)).To(ComeAfter(mark))
		hub.Offer("s", false)
		for _, peer := range []*Peer{far.Peer, t.Far("hubBench/s").Peer} {
			t.Expect(Stating(far.Wire.Service, false).To(peer)).To(ComeAfter(mark))
		}
	}),

	Requirement("P6-6.1.2.1-35", "answers a pull to the puller alone", func(t *Probes) {
		hub, far, n := t.SupervisorOf("hub"), t.Far("hubThird/s"), t.Number()
		hub.Do(Publication("s_level", n)...)
		t.Rest()
		for _, id := range []model.EUID{far.Operation("level").EUID, eli.All} {
			mark := t.Mark()
			far.Peer.Ask(Management(eli.VersionedDataPull, id))
			t.Given("P6-6.1.2.1-12 P6-6.1.2.1-13 P6-6.1.2.1-30", func() { t.Expect(far.Holding("level", n)).To(ComeAfter(mark)) })
			t.Rest()
			t.Expect(AnyData.NotTo(far.Peer)).OnSomeAttempt().To(NotComeAfter(mark))
		}
	}),

	Requirement("P6-6.1.1.2-09", "tells apart three clients' requests that bear one number", func(t *Probes) {
		hub, clients := t.SupervisorOf("hub"), []Far{t.Far("hubThird/s"), t.Far("hubBench/s"), t.Far("hubBeside/s")}
		hub.Do(Defer("s_ask"))
		mark, sequence := t.Mark(), t.NewSequence()
		var requests Journal
		for i, far := range clients {
			m := far.Message("ask", uint32(i))
			m.Sequence = sequence
			if far.Peer.Send(m); i == 0 {
				hub.GivenEntry("P6-6.1.1.2-06", Request, "s_ask")
			}
			requests = hub.Entries(Request, "s_ask", i+1)
		}
		for _, i := range []int{1, 0, 2} {
			hub.Do(Respond("s_ask", requests[i].ID, uint32(100+i)))
			t.Expect(clients[i].Holding("ask", uint32(100+i))).To(ComeAfter(mark))
		}
	}),
)

// servedAfar requires that a request goes out, and that its answer comes back.
func servedAfar(t *Probes, client *Module, far Far) {
	operation, mark := far.Wire.Reference.Name+"_ask", t.Mark()
	client.Forget()
	client.Start(client.Asking(operation, 1))
	far.Reply(t.Arrival(mark, far.Holding("ask", 1)), 1)
	t.Expect(client.Entry(client.RequestEnding(operation), operation)).OnSomeAttempt().To(HaveStatus(OK))
}

// longestSilence keeps within the timeout of the bystander's request.
const longestSilence = 20 * time.Second

// bystander gives a check that all that is under way with one peer outlasts a disturbance, and the peer to disturb.
func bystander(t *Probes) (carriesOn func(disturb func()), shaky *Peer) {
	hub := t.Component("hub")
	server, client := hub.Supervisor, hub.Module("client")
	served, used := t.Far("hubBench/s"), t.Far("hub/steady").SetAvailable(true)
	server.Do(Defer("s_ask"))
	carriesOn = func(disturb func()) {
		server.Forget()
		client.Forget()
		mark, n := t.Mark(), t.Number()
		used.Send("level", n)
		t.Given("P6-6.1.1.2-06", func() { t.Expect(client).To(HaveVersion("steady_level", n)) })
		request, reply := client.BeginRequest("steady_ask", n), served.Ask("ask", n)
		var sent *Seen
		t.Given("P6-6.1.1.2-08", func() { sent = t.Arrival(mark, used.Holding("ask", n)) })
		server.GivenEntry("P6-6.1.1.2-06", Request, "s_ask")

		disturb()
		t.Rest()

		used.Reply(sent, n)
		t.Expect(request).To(BeAnswered(n))
		t.Expect(server).To(FindAvailable("steady", true))
		t.Expect(client).To(HaveVersion("steady_level", n))
		used.Send("down", n)
		t.Expect(client.Entry(Event, "steady_down")).To(HaveValues(n))
		server.Do(slices.Concat([]Step{RespondToLast("s_ask", n), Send("s_down", n)}, Publication("s_level", n))...)
		for _, due := range []Pattern{reply, served.Holding("down", n), served.Holding("level", n)} {
			t.Expect(due).To(ComeAfter(mark))
		}
	}
	t.LeansOn("P6-6.1.1 P6-6.3-16 P3-7.4 P3-7.3", func() { carriesOn(func() {}) })
	return carriesOn, t.Far("hub/shaky").SetAvailable(true).Peer
}
