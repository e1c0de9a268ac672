package eli

import (
	"encoding/binary"
	"fmt"
	"strings"

	"ecoaconf/reference/model"
)

// All stands for every service in an availability request, and for all versioned data in a pull.
const All model.EUID = 0xFFFFFFFF

// MessageType is the ID of a management message (Part 6 Table 3).
type MessageType uint32

// The management messages. Higher IDs are reserved.
const (
	PlatformStatus MessageType = iota + 1
	PlatformStatusRequest
	AvailabilityStatus
	AvailabilityStatusRequest
	UnknownOperation
	ServiceNotAvailable
	VersionedDataPull
	DeploymentChangeRequest
	DeploymentChangeRequestAck
)

// A payload is a row of big-endian 32-bit words (Part 6 Table 4):
//
//	PLATFORM_STATUS                | status | deployment ID |
//	PLATFORM_STATUS_REQUEST        (empty)
//	AVAILABILITY_STATUS            | count  | service ID | state | service ID | state | ...
//	DEPLOYMENT_CHANGE_REQUEST_ACK  | status |
//	the other five                 | EUID   |
const (
	wordSize = 4
	pairSize = 2 * wordSize
)

var layouts = [...]struct {
	name  string
	words []string // those that are always there
}{
	PlatformStatus:             {"PLATFORM_STATUS", []string{"status", "deployment ID"}},
	PlatformStatusRequest:      {"PLATFORM_STATUS_REQUEST", nil},
	AvailabilityStatus:         {"AVAILABILITY_STATUS", []string{"provided services"}},
	AvailabilityStatusRequest:  {"AVAILABILITY_STATUS_REQUEST", []string{"service ID"}},
	UnknownOperation:           {"UNKNOWN_OPERATION", []string{"EUID"}},
	ServiceNotAvailable:        {"SERVICE_NOT_AVAILABLE", []string{"EUID"}},
	VersionedDataPull:          {"VERSIONED_DATA_PULL", []string{"EUID"}},
	DeploymentChangeRequest:    {"DEPLOYMENT_CHANGE_REQUEST", []string{"deployment ID"}},
	DeploymentChangeRequestAck: {"DEPLOYMENT_CHANGE_REQUEST_ACK", []string{"status"}},
}

// String gives the standard's name.
func (t MessageType) String() string {
	if !t.defined() {
		return fmt.Sprintf("management message 0x%X", uint32(t))
	}
	return layouts[t].name
}

func (t MessageType) defined() bool { return t >= PlatformStatus && t <= DeploymentChangeRequestAck }

func undefinedType(id uint32) *Error {
	if id == 0 {
		return defect(idOffset, "ID", ErrZeroID, "0")
	}
	return defect(idOffset, "ID", ErrReservedID, "0x%X", id)
}

// ManagementPayload is the content of any management message. Type says which fields count.
type ManagementPayload struct {
	Type     MessageType
	Up       bool           // of PlatformStatus
	Agree    bool           // of DeploymentChangeRequestAck
	EUID     model.EUID     // a deployment, a service or an operation
	Services []ServiceState // of AvailabilityStatus
}

// ServiceState is one entry of an AVAILABILITY_STATUS.
type ServiceState struct {
	EUID      model.EUID
	Available bool
}

// Append encodes the payload after dst. An undefined type has an empty payload.
func (p ManagementPayload) Append(dst []byte) []byte {
	switch p.Type {
	case PlatformStatus:
		return binary.BigEndian.AppendUint32(appendFlag(dst, p.Up), uint32(p.EUID))
	case AvailabilityStatus:
		dst = binary.BigEndian.AppendUint32(dst, uint32(len(p.Services)))
		for _, s := range p.Services {
			dst = appendFlag(binary.BigEndian.AppendUint32(dst, uint32(s.EUID)), s.Available)
		}
		return dst
	case DeploymentChangeRequestAck:
		return appendFlag(dst, p.Agree)
	case AvailabilityStatusRequest, UnknownOperation, ServiceNotAvailable, VersionedDataPull, DeploymentChangeRequest:
		return binary.BigEndian.AppendUint32(dst, uint32(p.EUID))
	default:
		return dst
	}
}

func appendFlag(dst []byte, set bool) []byte {
	if set {
		return append(dst, 0, 0, 0, 1)
	}
	return append(dst, 0, 0, 0, 0)
}

// Message wraps the payload. The caller sets the platform, the timestamp and the sequence number.
func (p ManagementPayload) Message() Message {
	payload := p.Append(nil)
	return Message{Header{Domain: Management, ID: uint32(p.Type), PayloadSize: uint32(len(payload))}, payload}
}

// String gives the message's name and content on one line.
func (p ManagementPayload) String() string {
	switch p.Type {
	case PlatformStatus:
		return fmt.Sprintf("%v %s deployment=0x%X", p.Type, either(p.Up, "UP", "DOWN"), uint32(p.EUID))
	case AvailabilityStatus:
		states := make([]string, len(p.Services))
		for i, s := range p.Services {
			states[i] = fmt.Sprintf("0x%X %s", uint32(s.EUID), either(s.Available, "AVAILABLE", "UNAVAILABLE"))
		}
		return fmt.Sprintf("%v [%s]", p.Type, strings.Join(states, ", "))
	case DeploymentChangeRequestAck:
		return fmt.Sprintf("%v %s", p.Type, either(p.Agree, "AGREE", "DISAGREE"))
	case AvailabilityStatusRequest, UnknownOperation, ServiceNotAvailable, VersionedDataPull, DeploymentChangeRequest:
		return fmt.Sprintf("%v 0x%X", p.Type, uint32(p.EUID))
	default:
		return p.Type.String()
	}
}

func either(set bool, yes, no string) string {
	if set {
		return yes
	}
	return no
}

// DecodeManagement reads the payload of a management message. The error is an *Error,
// and comes with a payload in which only Type is set.
func DecodeManagement(m Message) (ManagementPayload, error) {
	p := ManagementPayload{Type: MessageType(m.ID)}
	err := checkManagementSize(m)
	if err == nil {
		err = p.decode(m.Payload)
	}
	if err != nil {
		return ManagementPayload{Type: p.Type}, err
	}
	return p, nil
}

func checkManagementSize(m Message) *Error {
	t, size := MessageType(m.ID), len(m.Payload)
	if m.Domain != Management {
		return defect(versionOffset, "domain", ErrNotManagement, "%d", uint8(m.Domain))
	}
	if !t.defined() {
		return undefinedType(m.ID)
	}
	words := layouts[t].words
	want := uint64(len(words) * wordSize)
	if uint64(size) < want {
		word := size / wordSize
		return defect(word*wordSize, words[word], ErrShortPayload, "%v needs %d bytes, has %d", t, want, size)
	}
	if t == AvailabilityStatus {
		count := binary.BigEndian.Uint32(m.Payload)
		if want += uint64(count) * pairSize; uint64(size) < want {
			return defect(0, words[0], ErrShortPayload, "%d services need %d bytes, has %d", count, want, size)
		}
	}
	if uint64(size) > want {
		return defect(int(want), "", ErrLongPayload, "%v needs %d bytes, has %d", t, want, size)
	}
	return nil
}

// decode reads a payload whose size has been checked.
func (p *ManagementPayload) decode(b []byte) (err *Error) {
	switch p.Type {
	case PlatformStatusRequest:
	case PlatformStatus:
		p.EUID = euidAt(b, wordSize)
		p.Up, err = flagAt(b, 0, "status")
	case DeploymentChangeRequestAck:
		p.Agree, err = flagAt(b, 0, "status")
	case AvailabilityStatus:
		for at := wordSize; at < len(b); at += pairSize {
			available, err := flagAt(b, at+wordSize, "availability state")
			if err != nil {
				return err.inItem(len(p.Services)).in("services")
			}
			p.Services = append(p.Services, ServiceState{euidAt(b, at), available})
		}
	default:
		p.EUID = euidAt(b, 0)
	}
	return err
}

func euidAt(b []byte, offset int) model.EUID { return model.EUID(binary.BigEndian.Uint32(b[offset:])) }

func flagAt(b []byte, offset int, field string) (bool, *Error) {
	word := binary.BigEndian.Uint32(b[offset:])
	if word > 1 {
		return false, defect(offset, field, ErrReservedValue, "0x%X", word)
	}
	return word == 1, nil
}
