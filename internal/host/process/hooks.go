package process

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"
)

// DefaultLimit is the longest wait for a command, unless Hooks gives another.
const DefaultLimit = 30 * time.Second

const (
	defaultGrace = 2 * time.Second
	// launchTime is how long a start command is watched for an early end.
	launchTime = time.Second
	// exitTime lets a daemon end after a stop command that only sent it a signal.
	exitTime = 100 * time.Millisecond
)

// Hooks controls one platform through its commands, any of which may be missing.
// But for Kill, it is used from one goroutine.
type Hooks struct {
	StartCommand, StopCommand, RestartCommand Command

	// Output, if given, also gets all that the commands write.
	Output io.Writer

	// Limit is the longest wait for a stop or restart command.
	Limit time.Duration
	// Grace is the time between asking a process to terminate and killing it; 2 s when zero.
	Grace time.Duration

	groups  []*group
	stopped bool
	notes   []string

	mu       sync.Mutex
	launched []*group // every one so far
	killed   bool
}

// Kill kills all that the commands have started, waits for nothing, and lets no other command run.
func (h *Hooks) Kill() {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.killed = true
	for _, g := range h.launched {
		if g.alive() {
			kill(g.leader)
		}
	}
}

func (h *Hooks) launch(name string, c Command) (*group, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.killed {
		return nil, fmt.Errorf("the %s command was not run, since the run was interrupted", name)
	}
	g, err := launch(name, c, cmp.Or(h.Output, io.Discard))
	if err == nil {
		h.launched = append(h.launched, g)
	}
	return g, err
}

// WhySilent says what became of the latest command, whose platform has not answered within the allowance.
func (h *Hooks) WhySilent(allowance time.Duration) string {
	g := h.latest()
	if g == nil {
		return ""
	}
	advice := "If it needs longer, raise allowances.start or give --allow start=TIME. If not, compare its interface, address and port with the UDP binding."
	state := "is still running"
	switch {
	case closed(g.exited) && g.err != nil:
		g.reported, state, advice = true, fmt.Sprintf("failed (%v)", g.err), ""
	case !g.alive():
		state = "ended with exit status 0, and left nothing running in its process group"
	case closed(g.exited):
		state = "has returned, and what it launched is still running"
	}
	return strings.TrimSpace(fmt.Sprintf("The start allowance of %v is over, and %v\n%s", allowance, g.explain(state), advice))
}

// Start runs the start command. It returns when the command does, or else, taking it to stay in
// the foreground, once heard is closed or a moment has passed.
func (h *Hooks) Start(ctx context.Context, heard <-chan struct{}) error {
	return h.own(ctx, "start", h.StartCommand, heard, launchTime)
}

// Restart ends a platform that runs in the foreground, and runs the restart command. It returns when
// the command does, or else, taking it to stay in the foreground, once heard is closed or at the limit.
func (h *Hooks) Restart(ctx context.Context, heard <-chan struct{}) error {
	h.noteFailure()
	for _, g := range h.groups {
		if !closed(g.exited) {
			g.end(cmp.Or(h.Grace, defaultGrace))
		}
	}
	return h.own(ctx, "restart", h.RestartCommand, heard, cmp.Or(h.Limit, DefaultLimit))
}

// Stop runs the stop command, and then ends whatever is left of the commands run so far.
func (h *Hooks) Stop(ctx context.Context) error {
	if h.stopped {
		return nil
	}
	h.stopped = true
	h.noteFailure()
	var err error
	if !h.StopCommand.IsZero() {
		err = h.runStop(ctx)
	} else if h.detached() {
		err = errors.New("the platform has left the process group of the command that started it: give a stop command")
	}
	for _, g := range h.groups {
		g.end(cmp.Or(h.Grace, defaultGrace))
	}
	h.groups = nil
	return err
}

// Notes tells of the failures that no call returned, such as a platform that crashed.
func (h *Hooks) Notes() []string { return h.notes }

func (h *Hooks) own(ctx context.Context, name string, c Command, heard <-chan struct{}, limit time.Duration) error {
	g, err := h.launch(name, c)
	if err != nil {
		return err
	}
	h.groups, h.stopped = append(h.groups, g), false
	select {
	case <-g.exited:
		g.reported = true
		return g.failure()
	case <-ctx.Done():
		return ctx.Err()
	case <-heard:
	case <-time.After(limit):
	}
	return nil
}

func (h *Hooks) runStop(ctx context.Context) error {
	g, err := h.launch("stop", h.StopCommand)
	if err != nil {
		return err
	}
	h.groups = append(h.groups, g)
	limit := cmp.Or(h.Limit, DefaultLimit)
	select {
	case <-g.exited:
		// It is only noted, because most stop commands fail on a platform that has already died.
		h.noteFailure()
		time.Sleep(exitTime)
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(limit):
		return g.explain(fmt.Sprintf("did not end within %v", limit))
	}
}

// noteFailure notes how the latest command failed, if it has.
func (h *Hooks) noteFailure() {
	if g := h.latest(); g != nil && !g.reported {
		if err := g.failure(); err != nil {
			g.reported = true
			h.note(err.Error())
		}
	}
}

// note keeps the output of the first failure of each kind, since a platform may crash many times in a run.
func (h *Hooks) note(failure string) {
	kind, _, _ := strings.Cut(failure, "\n")
	if !slices.ContainsFunc(h.notes, func(old string) bool { return strings.HasPrefix(old, kind) }) {
		h.notes = append(h.notes, failure)
	}
}

// detached reports whether the latest command handed the platform to something out of our reach.
func (h *Hooks) detached() bool {
	g := h.latest()
	return g != nil && g.name == "start" && closed(g.gone) && g.err == nil && g.lifetime < launchTime
}

func (h *Hooks) latest() *group {
	if len(h.groups) == 0 {
		return nil
	}
	return h.groups[len(h.groups)-1]
}
