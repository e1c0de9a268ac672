// Package due states what Part 6 has a platform send in answer to a message, and under which requirement.
// The live specs provoke these answers, and trace looks for them in a capture.
package due

import (
	"fmt"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Rule is a management message that another message calls for.
type Rule struct {
	Requirement string
	// Question is 0 for a service request.
	Question, Answer eli.MessageType
}

// The answers to requests (6.1.1.1, 6.1.2.1).
var (
	Status       = Rule{"P6-6.1.1.1-01", eli.PlatformStatusRequest, eli.PlatformStatus}
	Availability = Rule{"P6-6.1.1.1-02", eli.AvailabilityStatusRequest, eli.AvailabilityStatus}
	// OneService and AllServices are about the states that the answer lists, of those that Services gives.
	OneService  = Rule{"P6-6.1.2.1-07", eli.AvailabilityStatusRequest, eli.AvailabilityStatus}
	AllServices = Rule{"P6-6.1.2.1-08", eli.AvailabilityStatusRequest, eli.AvailabilityStatus}
	// NoServices is for a requester to which nothing is wired.
	NoServices     = Rule{"P6-6.1.2.1-10", eli.AvailabilityStatusRequest, eli.AvailabilityStatus}
	Unavailable    = Rule{"P6-6.1.1.1-03", 0, eli.ServiceNotAvailable}
	UnknownPull    = Rule{"P6-6.1.2.1-17", eli.VersionedDataPull, eli.UnknownOperation}
	UnknownRequest = Rule{"P6-6.1.2.1-18", 0, eli.UnknownOperation}
	// NoData is for a pull for all, from a platform of which HasData does not hold.
	NoData           = Rule{"P6-6.1.2.1-19", eli.VersionedDataPull, eli.UnknownOperation}
	DeploymentChange = Rule{"P6-6.1.2.1-25", eli.DeploymentChangeRequest, eli.DeploymentChangeRequestAck}
)

// The start-up exchange: what a platform sends to a peer that turns UP (6.3).
var (
	StartUpStatus       = Rule{"P6-6.3-03", eli.PlatformStatus, eli.PlatformStatus}
	StartUpAvailability = Rule{"P6-6.3-04", eli.PlatformStatus, eli.AvailabilityStatusRequest}
	StartUpPull         = Rule{"P6-6.3-05", eli.PlatformStatus, eli.VersionedDataPull}
)

// Refuses reports whether the answer is an error message, which names the EUID asked for and never comes unasked.
func (r Rule) Refuses() bool {
	return r.Answer == eli.UnknownOperation || r.Answer == eli.ServiceNotAvailable
}

// names gives the EUID that the answer must hold, if there is one.
func (r Rule) names(asked model.EUID) (model.EUID, bool) {
	if r.Answer == eli.AvailabilityStatusRequest || r.Answer == eli.VersionedDataPull {
		return eli.All, true
	}
	return asked, r.Refuses()
}

// MetBy reports whether a message is the answer to a question about an EUID.
func (r Rule) MetBy(asked model.EUID, m eli.ManagementPayload) bool {
	id, named := r.names(asked)
	return m.Type == r.Answer && (!named || m.EUID == id)
}

// Describe puts the answer to a question about an EUID in words.
func (r Rule) Describe(asked model.EUID) string {
	if id, named := r.names(asked); named {
		return fmt.Sprintf("%v for %#x", r.Answer, uint32(id))
	}
	return r.Answer.String()
}
