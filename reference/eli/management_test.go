package eli_test

import (
	"bytes"
	"errors"
	"reflect"
	"testing"

	"ecoaconf/reference/eli"
)

type payload = eli.ManagementPayload

// The IDs and bytes are worked out from Part 6 Tables 3 and 4.
var managementCases = []struct {
	id        uint32
	hex, text string
	payload   payload
}{
	{1, "00000001 800000d1", "PLATFORM_STATUS UP deployment=0x800000D1", payload{Type: eli.PlatformStatus, Up: true, EUID: 0x800000D1}},
	{1, "00000000 00000007", "PLATFORM_STATUS DOWN deployment=0x7", payload{Type: eli.PlatformStatus, EUID: 7}},
	{2, "", "PLATFORM_STATUS_REQUEST", payload{Type: eli.PlatformStatusRequest}},
	{3, "00000000", "AVAILABILITY_STATUS []", payload{Type: eli.AvailabilityStatus}},
	{
		3, "00000002 00000051 00000001 00000052 00000000", "AVAILABILITY_STATUS [0x51 AVAILABLE, 0x52 UNAVAILABLE]",
		payload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: 0x51, Available: true}, {EUID: 0x52}}},
	},
	{4, "ffffffff", "AVAILABILITY_STATUS_REQUEST 0xFFFFFFFF", payload{Type: eli.AvailabilityStatusRequest, EUID: eli.All}},
	{5, "00000105", "UNKNOWN_OPERATION 0x105", payload{Type: eli.UnknownOperation, EUID: 0x105}},
	{6, "00000106", "SERVICE_NOT_AVAILABLE 0x106", payload{Type: eli.ServiceNotAvailable, EUID: 0x106}},
	{7, "00000107", "VERSIONED_DATA_PULL 0x107", payload{Type: eli.VersionedDataPull, EUID: 0x107}},
	{8, "00000108", "DEPLOYMENT_CHANGE_REQUEST 0x108", payload{Type: eli.DeploymentChangeRequest, EUID: 0x108}},
	{9, "00000001", "DEPLOYMENT_CHANGE_REQUEST_ACK AGREE", payload{Type: eli.DeploymentChangeRequestAck, Agree: true}},
	{9, "00000000", "DEPLOYMENT_CHANGE_REQUEST_ACK DISAGREE", payload{Type: eli.DeploymentChangeRequestAck}},
}

func decodeManagement(id uint32, b []byte) (payload, error) {
	return eli.DecodeManagement(eli.Message{Header: eli.Header{ID: id}, Payload: b})
}

func TestManagementLayouts(t *testing.T) {
	for _, c := range managementCases {
		t.Run(c.text, func(t *testing.T) {
			b := unhex(c.hex)
			if m := c.payload.Message(); m.Domain != 0 || m.ID != c.id || !bytes.Equal(m.Payload, b) {
				t.Errorf("encoded %+v", m)
			}
			if got, err := decodeManagement(c.id, b); err != nil || !reflect.DeepEqual(got, c.payload) || got.String() != c.text {
				t.Errorf("decoded %v, %v", got, err)
			}
			for n := range b {
				if _, err := decodeManagement(c.id, b[:n]); !errors.Is(err, eli.ErrShortPayload) {
					t.Errorf("cut to %d bytes: %v", n, err)
				}
			}
			_, err := decodeManagement(c.id, unhex(c.hex+"00"))
			wantDefect(t, err, eli.ErrLongPayload, len(b), "")
		})
	}
}

func TestManagementDefects(t *testing.T) {
	for _, c := range []struct {
		id     uint32
		hex    string
		err    error
		offset int
		field  string
	}{
		{1, "00000002 00000000", eli.ErrReservedValue, 0, "status"},
		{1, "00000001 00", eli.ErrShortPayload, 4, "deployment ID"},
		{9, "01000000", eli.ErrReservedValue, 0, "status"},
		{3, "00000002 00000051 00000001 00000052 ffffffff", eli.ErrReservedValue, 16, "services[1].availability state"},
		{3, "ffffffff", eli.ErrShortPayload, 0, "provided services"},
		{3, "20000000", eli.ErrShortPayload, 0, "provided services"}, // times 8 is 0 in 32 bits
		{0, "", eli.ErrZeroID, 4, "ID"},
		{10, "", eli.ErrReservedID, 4, "ID"},
	} {
		_, err := decodeManagement(c.id, unhex(c.hex))
		wantDefect(t, err, c.err, c.offset, c.field)
	}
	_, err := eli.DecodeManagement(eli.Message{Header: eli.Header{Domain: eli.Service, ID: 2}})
	wantDefect(t, err, eli.ErrNotManagement, 2, "domain")
}
