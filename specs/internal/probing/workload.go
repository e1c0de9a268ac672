package probing

import (
	"slices"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// working names what judges a workload that nothing disturbs, and what judges that an earlier one left nothing behind.
const working = "P3-7.2 P3-7.4 P3-7.5 P3-7.6 P3-7.7 P3-7.8 P3-7.10 P3-8.1.5 P4-11.1 P4-11.2.1 P4-11.8"

// workloadDelay is several periods of a workload's trigger.
const workloadDelay = 80 * time.Millisecond

// Workload is a component that is kept busy in every way at once, to see what an event does to it. The suite
// is the client and the server of its worker.
type Workload struct {
	*Component
	Worker         *Module
	client, server Far

	// Of the present load:
	number  uint32
	mark    bench.Mark
	taken   Journal         // requests at the worker
	replies []bench.Pattern // to those
	call    Entry           // the worker's own request
	calls   []*bench.Seen   // that, after those of earlier loads that had no answer
	delay   uint32
}

// Workload gives a component of the features workload and recoveryWorkload, once it has carried a load undisturbed.
func (t *Probes) Workload(name string) *Workload {
	c := t.Component(name)
	w := &Workload{Component: c, Worker: c.Module("worker"), client: t.Far(name + "/offered"), server: t.Far(name + "/remote")}
	w.Given(func() {
		w.Wind()
		w.Load()
		w.Queue()
		w.Finish()
		w.TicksOn()
	})
	return w
}

// Given runs part of a workload as a precondition.
func (w *Workload) Given(f func()) { w.t.Given(working, f) }

// MayLeak runs a part of a spec whose failure may leave resources used up. A target that can be restarted then is.
func (t *Probes) MayLeak(f func()) {
	defer func() {
		ended := recover()
		if o, ok := ended.(bench.Outcome); ok && o.Verdict == results.Fail && t.Offer.CanRestart {
			t.spoilt = true
		}
		if ended != nil {
			panic(ended)
		}
	}()
	f()
}

// Load requires that the worker can fill each of its bounded resources but its queue, and leaves it busy.
// When it is released it takes the further steps.
func (w *Workload) Load(then ...Step) {
	t, worker := w.t, w.Worker
	w.number = t.Number()
	w.Given(func() {
		w.Supervisor.Do(append(Publication("shown", w.number), SetAvailability("offered", true))...)
		w.server.SetAvailable(true)
	})
	t.Expect(worker).To(HaveVersion("shown", w.number))
	worker.Forget()
	w.mark = t.Mark()
	done := worker.Do(GetRead("shown", 0), GetWrite("draft", 0), Poke("draft", 0, w.number), Defer("serve"),
		GetProperty("code"), SeekPinfo("motto", 0, SeekSet), ReadPinfo("motto", 5))
	t.Expect(done[0]).To(HaveStatus(OK))
	t.Expect(done[1]).To(HaveStatus(OK, DataNotInitialized))
	t.Expect(done[4]).To(HaveValues(4711))
	t.Expect(done[6]).To(HaveRead("carry"))

	w.replies = []bench.Pattern{w.client.Ask("ask", 0), w.client.Ask("ask", 1)}
	w.taken = worker.Entries(Request, "serve", len(w.replies))
	// A synchronous client has a request open anyway while it is busy.
	if !worker.declared("call").IsSynchronous {
		w.call = worker.Call(RequestAsync("call", w.number))
		t.Expect(w.call).To(HaveStatus(OK))
		w.calls = append(w.calls, t.Arrival(w.mark, w.server.Holding("ask", w.number)))
	}
	worker.gates = nil
	worker.Start(append([]Step{Busy()}, then...)...).begins()
	worker.AwaitBusy()
}

// Queue fills a link of the busy worker.
func (w *Workload) Queue() { w.Supervisor.Do(SendEach("work", w.number, w.number+1)...) }

// Doom says that the worker is about to be forced IDLE, which may end the request that keeps it busy.
func (w *Workload) Doom() { w.Worker.doomed = true }

// Finish releases the worker, and requires that all that was under way comes to its proper end.
func (w *Workload) Finish() {
	t, worker := w.t, w.Worker
	worker.Release()
	t.Expect(worker).To(HaveReceived("work", w.number, w.number+1))
	steps := []Step{Peek("shown", 0), ReleaseRead("shown", 0), PublishWrite("draft", 0), ReadPinfo("motto", 3)}
	for _, request := range w.taken {
		steps = append(steps, Respond("serve", request.ID, w.number+request.Value()))
	}
	done := worker.Do(steps...)
	for _, call := range done {
		t.Expect(call).To(HaveStatus(OK))
	}
	t.Expect(done[0]).To(HaveValues(w.number))
	t.Expect(done[3]).To(HaveRead(" on"))
	t.Expect(w.Supervisor).To(HaveVersion("draft", w.number))
	for i, reply := range w.replies {
		t.Expect(t.Arrival(w.mark, reply)).To(Carry(w.number + uint32(i)))
	}
	if len(w.calls) == 0 {
		return
	}
	// The responses to the requests of earlier lives come first, and must not pass for this one's.
	for _, call := range w.calls {
		w.server.Reply(call, wordsOf(call)...)
	}
	w.calls = nil
	own := func() Journal {
		return worker.Journal().Of(Response, "call").Where(func(e Entry) bool { return e.ID == w.call.ID })
	}
	t.Expect(func() bool { return len(own()) > 0 }).To(ComeTrue("%v: a response to its request", worker))
	t.Expect(own()[0]).To(HaveStatus(OK))
	t.Expect(own()[0]).To(HaveValues(w.number))
}

// Revive requires that a worker which has become IDLE can be started, and then finds nothing left from before.
func (w *Workload) Revive() {
	t, worker := w.t, w.Worker
	t.Expect(w.Component).To(HaveInState("worker", Idle))
	t.Rest()
	worker.Forget()
	t.Expect(w.Supervisor.Call(Command(Initialize, "worker"))).OnSomeAttempt().To(HaveStatus(OK))
	t.Expect(w.Component).To(HaveInState("worker", Ready))
	w.Bring(Running, "worker")
	left := worker.Settled().Where(func(e Entry) bool { return e.Kind == Event || e.Kind == Request })
	t.Require(len(left) == 0, worker.String()+": no call that was queued before it became IDLE", left)
	index := worker.Call(SeekPinfo("motto", 0, SeekCur))
	t.Given("P3-7.10.5-06", func() { t.Expect(index).To(LandAt(0)) })
}

// Wind starts the trigger, and sets a delay.
func (w *Workload) Wind() {
	w.Bring(Running, "metronome", "alarm")
	w.Arm()
}

// Arm sets a delay, which takes the dynamic trigger's only place.
func (w *Workload) Arm() {
	w.delay = w.t.Number()
	w.Supervisor.Do(Send("arm", DelayThen(workloadDelay, w.delay)...))
}

func (w *Workload) awaitExpiry() {
	w.t.Expect(func() bool { return slices.Contains(w.Supervisor.Journal().Of(Event, "expired").Numbers(), w.delay) }).
		To(ComeTrue("%v: the event expired(%d) after its delay", w.Supervisor, w.delay))
}

// TicksOn requires that the delay expires, and that the trigger still ticks.
func (w *Workload) TicksOn() {
	w.awaitExpiry()
	w.Supervisor.Flush()
	w.Supervisor.Entry(Event, "tick")
}

// RunDown requires that the triggers of a restarted component are IDLE, that no tick or delay from before
// reaches its supervisor, and that the dynamic trigger has its place free again.
func (w *Workload) RunDown() {
	t, supervisor := w.t, w.Supervisor
	for _, state := range supervisor.Do(GetState("metronome"), GetState("alarm")) {
		t.Expect(state).To(HaveValues(uint32(Idle)))
	}
	w.Bring(Running, "alarm")
	w.Arm()
	w.awaitExpiry()
	life := supervisor.Journal()
	for i, e := range life {
		if e.Kind == protocol.Lifecycle {
			life = supervisor.Journal()[i:]
		}
	}
	// One may have been on its way.
	if stale := life.Of(Event, "").Where(func(e Entry) bool { return e.Value() != w.delay }); len(stale) > 0 {
		t.Suspect(supervisor.String()+": no tick or delay from before the restart", stale)
	}
}

// Undisturbed requires that a busy component has had no lifecycle entry point, and that its triggers run on.
func (w *Workload) Undisturbed() {
	for _, m := range w.Modules() {
		called := m.Journal().Of(EntryPoint, "")
		w.t.Require(len(called) == 0, m.String()+": no lifecycle entry point", called)
	}
	w.TicksOn()
}
