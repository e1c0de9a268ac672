package wirecheck

import (
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// restartsUnseen is how many steps back of one counter may all be restarts whose status was not recorded.
const restartsUnseen = 2

// Recording is what a checker shares with the reader of a capture. Unlike a run, a capture may
// lack any of what the platform sent or was sent, so the checker holds back what a gap would explain.
type Recording struct {
	// Complete says that the traffic to every destination was recorded, so that a counter
	// which keeps skipping cannot have served another. It is read by Finding.
	Complete bool
	// Fresh lists the requirements that have had their first evidence or their first breach
	// since the reader last emptied it.
	Fresh []string

	last Message
}

// Unprompted names the requirement that a message breaks if nothing asked for it.
type Unprompted struct {
	Requirement string
	Field       results.Field
}

// Record makes the checker judge a capture. The message that Datagram gives is then valid only until the next.
func (c *Checker) Record() *Recording {
	c.recording, c.recorded = &Recording{}, true
	return c.recording
}

// Unread takes a datagram that cannot be judged, being cut short or a fragment without its
// beginning. Only its counter is used, and the message that it belongs to is given up.
func (c *Checker) Unread(to *model.Platform, data []byte, cut bool) {
	if len(data) < udp.HeaderSize {
		return
	}
	h, fragment, _ := udp.DecodeHeader(data) // filled in even when the version is reserved
	c.subject = data
	c.count(to, h, fragment, cut)
	delete(c.partials, stream{to.Name, h.Channel})
}

func (r *Recording) first(check *Check) {
	if r != nil {
		r.Fresh = append(r.Fresh, check.Requirement)
	}
}

// message gives the place for the next message.
func (r *Recording) message() *Message {
	if r == nil {
		return new(Message)
	}
	return &r.last
}

// excuses reports whether what a recording lacks could explain a counter's breach.
func (r *Recording) excuses(t tally) bool {
	return r != nil && t.wrongs <= restartsUnseen && (t.wrongs > 0 || !r.Complete)
}

// checkAnswer is check for a rule that depends on what the platform was sent.
func (c *Checker) checkAnswer(m *Message, check *Check, holds bool, at place, came func() string) {
	if holds || !c.excused(m, check, at) {
		c.check(check, holds, at, came)
	}
}

// excused leaves a breach to the reader of a recording, who knows whether the question may be missing.
func (c *Checker) excused(m *Message, check *Check, at place) bool {
	if c.recording != nil {
		m.Unprompted = &Unprompted{check.Requirement, *at.in(c.subject)}
	}
	return c.recording != nil
}

// changedUnseen reports whether a recorded platform names another of the project's deployments,
// to which it may have changed before the capture began or at the call of a fault handler.
func (c *Checker) changedUnseen(id model.EUID) bool {
	return c.recording != nil && !slices.Contains(c.deployments, id) &&
		slices.ContainsFunc(c.project.Deployments, func(d *model.Deployment) bool { return slices.Contains(d.EUIDs, id) })
}
