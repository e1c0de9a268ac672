// Package target is what the suite knows of a platform under test.
package target

import (
	"context"
	"net/netip"
	"time"

	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// Target is a platform under test, seen from the network: the suite plays every other platform of
// its project. The suite calls it from one goroutine.
type Target interface {
	// Describe says what the target is and what it offers.
	Describe() Description
	// Open makes the target ready to be talked to, starting it where it can.
	Open(ctx context.Context) error
	// Send puts one datagram, UDP binding header included, on the platform's receiving address.
	// An error ends the run; a *Rival also voids its verdicts.
	Send(datagram []byte) error
	// Receive waits for the next datagram sent to any other platform's address. It reports false once
	// the target's clock reaches the deadline with none waiting, or when ctx ends.
	Receive(ctx context.Context, deadline time.Time) (Datagram, bool)
	// Now reads the clock on which deadlines are counted. It may be virtual.
	Now() time.Time
	// Restart stops the platform and starts it afresh, as from power-up. It returns as early as it can
	// once the old platform is gone, without waiting for the new one to be UP, and no datagram of the
	// old one is received after it. It is called only when the description offers it.
	Restart(ctx context.Context) error
	// Close frees what Open took, and stops what it started.
	Close() error
}

// Datagram is one UDP payload that reached a platform played by the suite.
type Datagram struct {
	To   string // the platform on whose address it arrived
	Data []byte
	At   time.Time
	// From is the socket that sent it, or the zero value where that is not known.
	From netip.AddrPort
}

// Description is what a target is, offers and permits.
type Description struct {
	Name     string // in words, for reports
	Where    string // address and interface, for the message given when nothing answers
	Project  *model.Project
	Platform string // empty when there are only sources to judge

	// Sources are the generated sources to judge by Part 9 or 10; nil when there are none.
	Sources *Sources

	// CanRestart offers Restart.
	CanRestart bool
	// RestartByHand says that a person carries out each restart, so the suite asks only for those that a verdict needs.
	RestartByHand bool
	// WhySilent, if given, says why a platform that Open has started does not answer.
	WhySilent func() string
	// SecurityLog reads the platform's security log; nil when it offers none.
	SecurityLog func() (string, error)
	// ModuleLog reads the log of a module instance (Part 4 11.5); nil when it offers none.
	ModuleLog func(component, module string) (string, error)
	// LogStream reads one stream that holds the lines of all the modules among others, such as a console's.
	// It may leave out the start. It is used only where ModuleLog is nil.
	LogStream func() (string, error)
	// Lacks names the features of the probe project that the platform does not have.
	Lacks []string
	// Slice says which part of the probe project this is; nil for the whole, or for another project.
	Slice *Slice
	// LogicalIDs holds the ELI logical platform ID of each platform where it is not the UDP binding's platformId.
	LogicalIDs map[string]uint8

	// Invoke lists the operations that the suite may call: "all", a name, "component/service:name" or a key.
	Invoke []string
	// Disruptive allows what may stop the platform.
	Disruptive bool

	Allowances Allowances
}

// Slice is a kit that leaves some features to others.
type Slice = results.Slice

// HasPlatform reports whether there is a platform to judge, and not only sources.
func (d Description) HasPlatform() bool { return d.Platform != "" || d.Sources == nil }

// Allowances are the times that the standard leaves open. A zero field takes its default.
type Allowances struct {
	// Answer is the longest wait for a message that is due.
	Answer time.Duration
	// Quiet is the shortest time for which the suite watches for a message that must not come.
	// It grows with the delays seen in the run.
	Quiet time.Duration
	// Start is the longest wait for a platform to come UP after a start or a deployment change.
	Start time.Duration
	// Lateness is how much later than due a trigger or a timeout may be.
	Lateness time.Duration
	// PeerTimeout is the time without a status after which the platform takes a peer to be DOWN.
	// It has no default: zero says that the platform does not watch its peers.
	PeerTimeout time.Duration
}

// WithDefaults fills the fields that are zero.
func (a Allowances) WithDefaults() Allowances {
	if a.Answer == 0 {
		a.Answer = 2 * time.Second
	}
	if a.Quiet == 0 {
		a.Quiet = 40 * time.Millisecond
	}
	if a.Lateness == 0 {
		a.Lateness = 100 * time.Millisecond
	}
	if a.Start == 0 {
		a.Start = 15 * time.Second
	}
	return a
}
