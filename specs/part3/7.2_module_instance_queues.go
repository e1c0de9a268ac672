package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.2",
	Requirement("P3-7.2-01", "calls lifecycle entry points in every state", func(t *Probes) {
		queues := t.Dormant("queues")
		for _, step := range []struct {
			command Transition
			leadsTo State
		}{{Initialize, Ready}, {Start, Running}, {Stop, Ready}} {
			queues.Supervisor.Do(Command(step.command, "receiver"))
			t.Expect(queues.Module("receiver")).To(HaveEntries(EntryPoint, step.command.String(), 1))
			queues.AwaitState("receiver", step.leadsTo)
		}
	}),

	Requirement("P3-7.2-02", "handles no operation outside RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver")
		t.Given("events (P3-7.8-01)", func() {
			sender.Do(Send("usual", 1))
			t.Expect(receiver).To(HaveReceived("usual", 1))
		})
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			receiver.Forget()
			sender.Do(append(Publication("level", t.Number()), Send("usual", 2))...)
			t.Expect(receiver).To(HaveHandled())
		}
	}),

	Requirement("P3-7.2-05", "keeps nothing for a module that is not RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver")
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			sender.Do(Send("usual", 1))
			t.Rest()
			receiver.Forget()
			queues.Bring(Running, "receiver")
			sender.Do(Send("usual", 2))
			t.Expect(receiver).To(HaveReceived("usual", 2))
		}
	}),

	Requirement("P3-7.2-03", "handles operations in the order of their arrival", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		// Each kind of operation may travel by another path, so each is given time to arrive.
		sender.Do(Send("usual", 1), Send("two", 2), Send("usual", 3))
		t.Rest()
		sender.Do(Publication("level", t.Number())...)
		t.Rest()
		sender.Start(RequestSync("ask", 4))
		receiver.Release()
		t.Expect(receiver).To(HaveHandled("usual", "two", "usual", "level", "ask"))
		t.Expect(receiver).To(HaveReceived("usual", 1, 3))
	}),

	Requirement("P3-7.2-04 P3-7.3-03 P3-9.3-06", "drops an event that finds its link full", func(t *Probes) {
		queues := t.Component("queues")
		sender, receiver := queues.Module("sender"), queues.Module("receiver").Hold()
		sender.Do(SendEach("two", 1, 2, 3)...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("two", 1, 2))
		sender.Do(SendEach("two", 4, 5)...)
		t.Expect(receiver).To(HaveReceived("two", 1, 2, 4, 5))
	}),

	// The ELI has no message for a refusal, so these two leave open what the client gets.
	Requirement("P3-7.2-05", "discards another platform's request to a module that is not RUNNING", func(t *Probes) {
		c, client := t.Component("limitedServer"), t.Far("limitedServer/desk")
		server := c.Module("server")
		for _, state := range []State{Ready, Idle} {
			c.Bring(state, "server")
			server.Forget()
			client.Ask("serial", 1)
			t.Rest()
			c.Bring(Running, "server")
			client.Ask("serial", 2)
			t.Expect(server).To(HaveJust(Request, "serial", 2))
		}
	}),

	Requirement("P3-7.2-04 P3-9.3-06", "discards another platform's request that finds its link full", func(t *Probes) {
		server, client := t.Component("limitedServer").Module("server").Hold(), t.Far("limitedServer/desk")
		client.Ask("narrow", 1)
		t.Rest()
		client.Ask("narrow", 2)
		server.Release()
		t.Expect(server).To(HaveJust(Request, "narrow", 1))
		client.Ask("narrow", 3)
		t.Expect(server).To(HaveJust(Request, "narrow", 1, 3))
	}),

	Requirement("P3-7.2-07", "holds eight calls by default", func(t *Probes) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		queues.Module("sender").Do(SendEach("usual", 1, 2, 3, 4, 5, 6, 7, 8, 9)...)
		receiver.Release()
		t.Expect(receiver).To(HaveReceived("usual", 1, 2, 3, 4, 5, 6, 7, 8))
	}),

	Requirement("P3-7.2-06", "refuses a request to a module that is not RUNNING", func(t *Probes) {
		queues := t.Component("queues")
		client := queues.Module("other")
		t.Given("requests (P3-7.8-01)", func() { t.Expect(queues.Module("sender").Call(RequestSync("ask", 1))).To(HaveStatus(OK)) })
		for _, state := range []State{Ready, Idle} {
			queues.Bring(state, "receiver")
			t.Expect(client.BeginRequest("ask", 2).Outcome()).To(HaveStatus(NoResponse)) // 8.3.3 lets that wait for the timeout
		}
	}),
)
