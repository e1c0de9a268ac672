package reference

import (
	"io"
	"time"

	"ecoaconf/reference/model"
)

// Config says which platform of which project to run, and hands in its surroundings.
type Config struct {
	Project  *model.Project
	Platform string

	// Modules holds Go code by module implementation name. A module with none gets StandIn.
	Modules map[string]Factory
	// Transport reaches the other platforms. With none, the platform runs alone.
	Transport Transport
	// Clock is the system clock when nil.
	Clock Clock

	// Heartbeat is the period at which PLATFORM_STATUS is repeated; 0 for never.
	Heartbeat time.Duration
	// PeerTimeout is the time without a status after which a peer counts as DOWN; 0 for never.
	PeerTimeout time.Duration
	// LoadTime keeps the platform DOWN for so long whenever it loads a deployment.
	LoadTime time.Duration
	// State is the folder that holds private PINFO, saved warm start contexts and, in logs/, a file
	// <component>.<module>.log for each module instance. With none, all of it is kept in memory.
	State string
	// WarmStart makes Start a warm restart: the contexts saved in State are restored, not zeroed.
	WarmStart bool
	// ModuleLog, if set, gives the log of a module instance in place of the file in State.
	// Each line is one call of Write.
	ModuleLog func(m *model.Module) io.Writer
	// SecurityLog gets a line for each discarded message, at a bounded rate.
	// Like the transport, it must not call back into the platform.
	SecurityLog io.Writer
	// FaultLog gets a line for each infrastructure error, such as a full queue or a module's panic,
	// on the same terms.
	FaultLog io.Writer
}

// Transport carries whole ELI messages to other platforms. Send must not keep the message, and must
// not call back into the platform. Incoming messages are given to Platform.Receive.
type Transport interface {
	Send(platform string, message []byte) error
}

// Clock is the platform's only source of time.
type Clock interface {
	Now() time.Time
	// AfterFunc calls f once, d from now, unless stop is called first. It never calls f before it returns.
	AfterFunc(d time.Duration, f func()) (stop func())
}
