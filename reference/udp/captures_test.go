package udp_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"testing"

	"github.com/gopacket/gopacket/pcapgo"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// captured is one ELI message of a real platform, as the notes beside its captures decode it.
type captured struct {
	platform   uint8
	counter    uint16 // of the first datagram
	management string
	operation  string
	sequence   uint32
	values     model.Value
	badEnum    string // the parameter whose value is outside its enum
}

func management(platform uint8, counter uint16, text string) captured {
	return captured{platform: platform, counter: counter, management: text}
}

func call(platform uint8, counter uint16, operation string, sequence uint32, values ...model.Value) captured {
	return captured{platform: platform, counter: counter, operation: operation, sequence: sequence, values: model.List(values...)}
}

func (c captured) withBadEnum(parameter string) captured {
	c.badEnum = parameter
	return c
}

func capturedMessages() map[string][]captured {
	const (
		down, up  = "PLATFORM_STATUS DOWN deployment=0xD0", "PLATFORM_STATUS UP deployment=0xD0"
		ask, pull = "AVAILABILITY_STATUS_REQUEST 0xFFFFFFFF", "VERSIONED_DATA_PULL 0xFFFFFFFF"
		none, two = "AVAILABILITY_STATUS []", "AVAILABILITY_STATUS [0x51 AVAILABLE, 0x52 UNAVAILABLE]"
	)
	m, n, list := management, model.Int, model.List
	rec := func(a, b int64) model.Value { return list(n(a), n(b), n(-2), model.Float(1.5)) }
	blob := func(size int) model.Value { return model.Bytes(pattern(size)) }
	state, ping, box := rec(1, 7), rec(0x11, 0x22334455), list(list(n(1), n(-1), n(4660)))
	red := []model.Value{n(300), list(n(0xA1A2), n(0xB1B2)), box, list(n(0), n(0x7788), n(1), n(0xDEADBEEF))}
	green := []model.Value{n(10), list(), box, list(n(1), n(0x7788), n(1), ping)}
	blue := []model.Value{n(1), list(), box, list(n(2), n(0x7788), n(1))}
	scalars := list(n(1), n(-2), n('A'), n(254), n(-3), n(4660), n(-4), n(305419896), n(-5), n(72623859790382856),
		model.Float(1.5), model.Float(-2.25), n(50))
	return map[string][]captured{
		"handshake.pcap": {
			m(1, 0, down), m(1, 1, up), call(1, 2, "state", 0, state), call(1, 3, "state", 0, state),
			m(2, 0, down), m(2, 1, up), m(1, 4, up), m(1, 5, ask), m(1, 6, pull),
			m(2, 2, up), m(2, 3, ask), m(2, 4, pull), m(2, 5, none),
			m(1, 7, two), call(1, 8, "state", 0, state), m(1, 9, up), m(2, 6, up),
		},
		"operations.pcap": {
			m(2, 0, down), m(2, 1, up), m(1, 4, up), m(1, 5, ask), m(1, 6, pull), m(2, 2, up), m(2, 3, ask),
			m(1, 7, two), m(2, 4, pull), m(2, 5, none), call(1, 8, "state", 0, state),
			call(2, 6, "ping", 0, ping), call(1, 9, "pong", 0, ping),
			call(2, 7, "add", 1, n(2), n(3)), call(1, 10, "add", 1, n(5), n(0)),
			call(2, 8, "mix", 2, red...), call(1, 11, "mix", 2, red...),
			call(2, 9, "mix", 3, green...), call(1, 12, "mix", 3, green...),
			call(2, 10, "mix", 4, blue...).withBadEnum("m"), call(1, 13, "mix", 4, blue...).withBadEnum("o_m"),
			call(2, 11, "scal", 5, scalars), call(1, 14, "scal", 5, scalars),
			call(2, 12, "ctl", 0, n(1), n(0x99)), call(1, 15, "state", 0, rec(1, 0x99)),
			call(2, 13, "ctl", 0, n(3), n(1)), m(1, 16, "AVAILABILITY_STATUS [0x52 AVAILABLE]"),
			call(2, 14, "ask", 7, n(1)), call(1, 17, "ask", 7, n(2)),
			call(2, 15, "ctl", 0, n(3), n(0)), m(1, 18, "AVAILABILITY_STATUS [0x52 UNAVAILABLE]"),
		},
		"fragments.pcap": {
			m(2, 0, down), m(2, 1, up), m(1, 4, up), m(2, 2, up), m(2, 3, ask), m(2, 4, pull), m(1, 5, ask),
			m(2, 5, none), m(1, 6, pull), m(1, 7, two), call(1, 8, "state", 0, state),
			call(2, 6, "bigIn", 0, blob(70000)), call(1, 9, "bigOut", 0, blob(70000)),
			call(2, 8, "ctl", 0, n(5), n(0x249D4)), call(1, 11, "bigOut", 0, blob(149972)),
		},
	}
}

func TestCapturesDecodeAndEncodeBack(t *testing.T) {
	project, err := model.Load(sharedtest.Path(t, "peer", "project"), model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for file, messages := range capturedMessages() {
		t.Run(file, func(t *testing.T) {
			datagrams := readCapture(t, sharedtest.Path(t, "peer", file))
			receivers := map[uint8]*udp.Endpoint{1: endpoint(t, project, "P2", nil), 2: endpoint(t, project, "P1", nil)}
			var pending, encoded [][]byte
			for i, datagram := range datagrams {
				if len(messages) == 0 {
					t.Fatalf("datagram %d is not expected", i+1)
				}
				want := messages[0]
				pending = append(pending, datagram)
				from, message, err := receivers[want.platform].Accept(datagram)
				if err != nil || from != fmt.Sprint("P", want.platform) {
					t.Fatalf("datagram %d: from %q, %v", i+1, from, err)
				}
				if message == nil {
					continue
				}
				for part, fragment := range udp.Fragments(want.recode(t, project, message)) {
					h := udp.Header{Part: part, Platform: want.platform, Channel: 1, Counter: want.counter + uint16(len(encoded))}
					encoded = append(encoded, append(h.Append(nil), fragment...))
				}
				if !slices.EqualFunc(encoded, pending, bytes.Equal) {
					t.Errorf("datagram %d does not encode back to the same bytes", i+1)
				}
				messages, pending, encoded = messages[1:], nil, nil
			}
			if len(messages) != 0 {
				t.Errorf("%d messages are missing", len(messages))
			}
		})
	}
}

// recode checks a message's content against c, and encodes it anew from the decoded values.
func (c captured) recode(t *testing.T, project *model.Project, message []byte) []byte {
	t.Helper()
	m, err := eli.Decode(message)
	if err != nil || m.Platform != c.platform || m.Sequence != c.sequence || (m.Domain == eli.Service) != (c.operation != "") {
		t.Fatalf("platform %d, counter %d: %+v, %v", c.platform, c.counter, m.Header, err)
	}
	if m.Domain == eli.Management {
		p, err := eli.DecodeManagement(m)
		if err != nil || p.String() != c.management {
			t.Errorf("got %v, %v; want %s", p, err, c.management)
		}
		return eli.Message{Header: m.Header, Payload: p.Append(nil)}.Append(nil)
	}
	operation := operationOf(t, project, m.ID)
	fields := operation.Inputs
	if c.platform == 1 && c.sequence != 0 { // the provider's reply
		fields = operation.Outputs
	}
	values, err := eli.DecodePayload(nil, fields, m.Payload)
	if err != nil || operation.Name != c.operation || !model.List(values...).Equal(c.values) {
		t.Errorf("counter %d: want %s, got %s(%s)", c.counter, c.operation, operation.Name, eli.FormatPayload(fields, m.Payload))
	}
	defects := eli.CheckPayload(fields, m.Payload)
	found := len(defects) == 1 && errors.Is(defects[0], eli.ErrEnumValue) && defects[0].Field == c.badEnum
	if (c.badEnum != "" || len(defects) > 0) && !found {
		t.Errorf("%s, counter %d: defects %v; want one only in %q", c.operation, c.counter, defects, c.badEnum)
	}
	if m.Payload, err = eli.AppendPayload(nil, fields, values); err != nil {
		t.Fatal(err)
	}
	return m.Append(nil)
}

func operationOf(t *testing.T, project *model.Project, id uint32) *model.ServiceOperation {
	t.Helper()
	for _, wire := range project.Wires {
		for _, o := range wire.Operations {
			if o.HasEUID && o.EUID == model.EUID(id) {
				return o.Operation
			}
		}
	}
	t.Fatalf("no operation has EUID 0x%X", id)
	return nil
}

// readCapture gives the UDP payloads of a capture of Ethernet frames that all hold UDP over IPv4.
func readCapture(t *testing.T, path string) (datagrams [][]byte) {
	t.Helper()
	const ethernetHeader, udpHeader = 14, 8
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	reader, err := pcapgo.NewReader(bytes.NewReader(file))
	for err == nil {
		var frame []byte
		if frame, _, err = reader.ReadPacketData(); err == nil {
			ip := frame[ethernetHeader:]
			datagrams = append(datagrams, ip[4*int(ip[0]&0x0F)+udpHeader:])
		}
	}
	if !errors.Is(err, io.EOF) {
		t.Fatal(err)
	}
	return datagrams
}
