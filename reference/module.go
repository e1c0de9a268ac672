package reference

import (
	"time"

	"ecoaconf/reference/model"
)

// Module is the code of a module instance (Part 4 10). The platform calls Handle for one entry
// point at a time. The Module value is the user context: a new one is made before each
// INITIALIZE and REINITIALIZE.
type Module interface {
	Handle(c Container, entry Entry)
}

// ModuleFunc makes a Module of a function.
type ModuleFunc func(c Container, entry Entry)

// Handle calls f.
func (f ModuleFunc) Handle(c Container, entry Entry) { f(c, entry) }

// Factory makes the code of a module instance.
type Factory func(m *model.Module) Module

// Entry is the call of one entry point. It is one of the types below.
type Entry interface{ entry() }

// Lifecycle is a lifecycle entry point (Part 4 10.2.1).
type Lifecycle uint8

// The lifecycle entry points. All but Reinitialize are also commands.
const (
	Initialize Lifecycle = iota
	Start
	Stop
	Shutdown
	Reinitialize
)

// Event is a received event (Part 4 10.1.3).
type Event struct {
	Operation string
	Inputs    []model.Value
	Timestamp time.Time
}

// Request is a received request, to be answered with Container.Respond (Part 4 10.1.1.1).
type Request struct {
	Operation string
	ID        uint32
	Inputs    []model.Value
	Timestamp time.Time
}

// Response ends an asynchronous request (Part 4 10.1.1.2).
type Response struct {
	Operation string
	ID        uint32
	Status    Status
	Outputs   []model.Value
	Timestamp time.Time
}

// Updated brings a new version to a notifying reader (Part 4 10.1.2).
// The container releases Data when the entry point returns.
type Updated struct {
	Operation string
	Status    Status
	Data      DataHandle
}

// LifecycleNotification tells a supervisor that one of its instances changed state (Part 4 10.2.2).
type LifecycleNotification struct {
	Instance      string
	Previous, New State
}

// AvailabilityChanged tells a supervisor that a required service came or went (Part 4 10.3.1).
type AvailabilityChanged struct {
	Reference string
	Available bool
}

// ProviderChanged tells a supervisor that a required service has another provider (Part 4 10.3.2).
type ProviderChanged struct{ Reference string }

// ModuleError tells a supervisor that one of its modules raised an error (Part 4 10.4).
type ModuleError struct {
	Instance string
	Fatal    bool
}

// Fault tells the Fault Handler of an infrastructure error (Part 4 10.5).
type Fault struct {
	ErrorID   uint32
	Timestamp time.Time
	AssetID   uint32 // as in model.Project.Assets
	AssetType model.AssetType
	Type      ErrorType
}

func (ModuleError) entry()           {}
func (Fault) entry()                 {}
func (Lifecycle) entry()             {}
func (Event) entry()                 {}
func (Request) entry()               {}
func (Response) entry()              {}
func (Updated) entry()               {}
func (LifecycleNotification) entry() {}
func (AvailabilityChanged) entry()   {}
func (ProviderChanged) entry()       {}
