package wirecheck

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"

	"ecoaconf/reference/eli"
)

// The checks on management messages (6.1.2.1).
var (
	StatusPayload       = checkOf("P6-6.1.2.1-01")
	LoadedDeployment    = checkOf("P6-6.1.2.1-02")
	RequestPayload      = checkOf("P6-6.1.2.1-04")
	AvailabilityPayload = checkOf("P6-6.1.2.1-05")
	OwnServices         = checkOf("P6-6.1.2.1-06")
	ErrorPayload        = checkOf("P6-6.1.2.1-20")
	AckPayload          = checkOf("P6-6.1.2.1-25")
)

// payloadChecks names the check on the form of each management payload (Table 4).
var payloadChecks = map[eli.MessageType]*Check{
	eli.PlatformStatus:             StatusPayload,
	eli.PlatformStatusRequest:      RequestPayload,
	eli.AvailabilityStatusRequest:  RequestPayload,
	eli.VersionedDataPull:          RequestPayload,
	eli.DeploymentChangeRequest:    RequestPayload,
	eli.AvailabilityStatus:         AvailabilityPayload,
	eli.UnknownOperation:           ErrorPayload,
	eli.ServiceNotAvailable:        ErrorPayload,
	eli.DeploymentChangeRequestAck: AckPayload,
}

func (c *Checker) management(m *Message, came func() string) {
	form, known := payloadChecks[m.Content.Type]
	if !known {
		return
	}
	_, err := eli.DecodeManagement(m.Message)
	wellFormed := c.check(form, err == nil, atDefect(err, nil), func() string { return fmt.Sprintf("%s: %v", came(), err) })
	if !wellFormed && littleEndian(m.Message) {
		c.check(BigEndian, false, atPayload, func() string { return "a little-endian payload: " + came() })
	}

	switch m.Content.Type {
	case eli.PlatformStatus:
		c.unpaired(m, eli.PlatformStatusRequest, came)
		// The AGREE goes to one platform only, so a status to another may overtake it.
		changing := slices.Contains(c.requested, m.Content.EUID) && !slices.Contains(c.deployments, m.Content.EUID)
		if wellFormed && m.Content.Up && len(c.deployments) > 0 && !changing && !c.changedUnseen(m.Content.EUID) {
			// The status may be from before a restart.
			feignable := slices.Contains(c.former, m.Content.EUID)
			c.checkInTurn(LoadedDeployment, slices.Contains(c.deployments, m.Content.EUID), feignable, atDeploymentID, func() string {
				return fmt.Sprintf("%s, where the deployment is %s", came(), c.Name(c.deployments[0]))
			})
		}
	case eli.AvailabilityStatus:
		c.unpaired(m, eli.AvailabilityStatusRequest, came)
		if wellFormed {
			c.serviceIDs(m, came)
		}
	case eli.DeploymentChangeRequestAck:
		c.unpaired(m, eli.DeploymentChangeRequest, came)
		if m.Content.Agree {
			c.deployments = slices.Concat(c.deployments, c.requested)
		}
		if m.Content.Agree || !c.doubtful() { // a late DISAGREE may answer an earlier request
			c.requested = nil
		}
	case eli.UnknownOperation, eli.ServiceNotAvailable:
		if !c.numbers.has(0, m.Sequence) {
			c.checkAnswer(m, UnpairedNumber, m.Sequence == 0, atSequence, came)
		}
	default: // the platform's own requests may have any number
	}
}

func (c *Checker) serviceIDs(m *Message, came func() string) {
	for i, state := range m.Content.Services {
		service := c.services[state.EUID]
		if service == nil && c.unmapped {
			continue
		}
		own := service != nil && c.project.Deployment.PlatformOf(service.Component) == c.platform
		if service == nil && (c.enquired.has(0, uint32(state.EUID)) || c.muddled && !state.Available) {
			continue // "unavailable" is one of the answers open to a request for an unknown service
		}
		at := place{"service ID", eli.HeaderSize + 4 + 8*i, 4}
		if service == nil && !state.Available && c.excused(m, OwnServices, at) {
			continue
		}
		c.check(OwnServices, own, at, func() string {
			return fmt.Sprintf("%s: %s is no service of %s", came(), c.Name(state.EUID), c.platform.Name)
		})
	}
}

// littleEndian reports whether a payload is well formed once each of its words is turned round.
func littleEndian(m eli.Message) bool {
	turned := slices.Clone(m.Payload)
	for i := 0; i+4 <= len(turned); i += 4 {
		binary.BigEndian.PutUint32(turned[i:], bits.ReverseBytes32(binary.BigEndian.Uint32(turned[i:])))
	}
	m.Payload = turned
	_, err := eli.DecodeManagement(m)
	return err == nil
}
