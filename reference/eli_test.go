package reference_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

const all = 0xFFFFFFFF

// message lays out Part 6 Table 2 without the codec, stamped with the epoch and platform ID 1.
func message(domain, id, sequence uint32, payload ...uint32) []byte {
	var b []byte
	for _, word := range append([]uint32{0xEC0A1001 | domain<<8, id, 0x01020304, 5, uint32(4 * len(payload)), sequence}, payload...) {
		b = binary.BigEndian.AppendUint32(b, word)
	}
	return b
}

func management(id, sequence uint32, payload ...uint32) []byte {
	return message(0, id, sequence, payload...)
}
func operation(id, sequence uint32, payload ...uint32) []byte {
	return message(1, id, sequence, payload...)
}

var (
	up, down  = management(1, 0, 1, 0xD1), management(1, 0, 0, 0xD1)
	handshake = [][]byte{up, management(4, 0, all), management(7, 0, all)}
)

// sent checks all that A has sent to a platform, less the timestamps, and forgets it.
func (s *system) sent(to string, want ...[]byte) {
	s.t.Helper()
	s.settle()
	var got [][]byte
	s.unheard = slices.DeleteFunc(s.unheard, func(d datagram) bool {
		if d.to == to {
			got = append(got, slices.Concat(d.message[:8], up[8:16], d.message[16:]))
		}
		return d.to == to
	})
	equal(s.t, fmt.Sprintf("%x", got), fmt.Sprintf("%x", want))
}

// greeted starts A alone, and has B say that it is UP.
func greeted(t testing.TB, places string, config reference.Config) (*system, *reference.Platform) {
	s := newSystem(t, testProject(places))
	config.Platform = "A"
	a := s.start(config)
	s.advance(config.LoadTime)
	a.Receive("B", up)
	s.forget()
	return s, a
}

func TestStartUp(t *testing.T) {
	s := newSystem(t, testProject("ACB"))
	a := s.start(reference.Config{Platform: "A"})
	equal(t, fmt.Sprintf("%x", s.unheard[2].message), "ec0a1001"+"00000001"+"0102030400000005"+"00000008"+"00000000"+"00000001000000d1")
	s.sent("B", down, up)
	s.sent("C", down, up)
	for range 2 {
		a.Receive("B", up)
		a.Receive("B", up)
		s.sent("B", handshake...)
		a.Receive("B", down)
	}
	a.Stop()
	a.Stop()
	a.Receive("B", management(2, 1))
	s.sent("B", down)
	s.sent("C", down)
}

func TestAnswers(t *testing.T) {
	for name, c := range map[string]struct {
		from          string
		request, want []byte
	}{
		"status":             {"C", management(2, 9), management(1, 9, 1, 0xD1)},
		"all services":       {"B", management(4, 9, all), management(3, 9, 1, 0x10, 1)},
		"no wired service":   {"C", management(4, 9, all), management(3, 9, 0)},
		"one service":        {"B", management(4, 9, 0x10), management(3, 9, 1, 0x10, 1)},
		"another's service":  {"B", management(4, 9, 0x20), management(5, 9, 0x20)},
		"unpublished data":   {"B", management(7, 9, 0x14), operation(0x14, 9)},
		"all data":           {"B", management(7, 0, all), operation(0x14, 0)},
		"no wired data":      {"C", management(7, 9, all), management(5, 9, all)},
		"another's data":     {"C", management(7, 9, 0x14), management(5, 9, 0x14)},
		"pull of a request":  {"B", management(7, 9, 0x13), management(5, 9, 0x13)},
		"unknown request":    {"B", operation(0x99, 9), management(5, 9, 0x99)},
		"request":            {"B", operation(0x13, 9, 4), operation(0x13, 9, 0)},
		"unknown deployment": {"B", management(8, 9, 0xD3), management(9, 9, 0)},
	} {
		t.Run(name, func(t *testing.T) {
			s, a := greeted(t, "ACB", reference.Config{})
			a.Receive(c.from, c.request)
			s.sent(c.from, c.want)
			equal(t, len(s.unheard)+s.discards(), 0)
		})
	}
}

func TestUnavailableService(t *testing.T) {
	s, a := greeted(t, "ACB", reference.Config{})
	s.as("best/boss").SetServiceAvailability("s", false)
	s.publish("best/work", 7)
	s.as("best/work").Send("out", model.Uint(1))
	a.Receive("B", operation(0x11, 0, 1))
	a.Receive("B", operation(0x13, 9, 1))
	s.sent("B", management(3, 0, 1, 0x10, 0), management(6, 9, 0x13))
	s.saw("best/work")

	s.advance(time.Minute)
	a.Receive("B", management(7, 3, 0x14))
	s.settle()
	equal(t, fmt.Sprintf("%x", s.unheard[0].message), fmt.Sprintf("%x", operation(0x14, 3, 7)))
	s.forget()
	s.as("best/boss").SetServiceAvailability("s", true)
	s.sent("B", management(3, 0, 1, 0x10, 1), operation(0x14, 0, 7))
	s.sent("C")
}

func TestDiscards(t *testing.T) {
	with := func(b []byte, at int, value byte) []byte { b[at] = value; return b }
	for name, c := range map[string]struct {
		from    string
		message []byte
	}{
		"empty":            {"B", nil},
		"unknown sender":   {"Z\nZ", management(2, 1)},
		"own name":         {"A", management(2, 1)},
		"domain":           {"B", message(2, 2, 1)},
		"ID":               {"B", management(10, 1)},
		"nanoseconds":      {"B", with(management(2, 1), 12, 0xFF)},
		"size":             {"B", append(management(2, 1), 0)},
		"status":           {"C", management(1, 0, 2, 0xD1)},
		"availability":     {"B", management(3, 0, 1, 0x10, 2)},
		"acknowledgement":  {"B", management(9, 0, 2)},
		"short payload":    {"B", operation(0x13, 1)},
		"no sequence":      {"B", operation(0x13, 0, 1)},
		"wrong platform":   {"C", operation(0x11, 0, 1)},
		"event backwards":  {"B", operation(0x12, 0, 1)},
		"data backwards":   {"B", operation(0x14, 0, 1)},
		"an unknown event": {"B", operation(0x99, 0)},
	} {
		t.Run(name, func(t *testing.T) {
			s, a := greeted(t, "ACB", reference.Config{})
			a.Receive(c.from, c.message)
			s.saw("best/work")
			equal(t, len(s.unheard), 0)
			equal(t, strings.Count(s.security.String(), "\n"), 1)
			equal(t, strings.Contains(s.security.String(), "from "+c.from[:1]), true)
		})
	}
}

func TestSecurityLogIsBounded(t *testing.T) {
	s, a := greeted(t, "ACB", reference.Config{})
	for range 1000 {
		a.Discarded(errors.New("noise"))
	}
	s.advance(time.Second)
	equal(t, s.discards(), 300)
	equal(t, strings.HasSuffix(s.security.String(), " 700 more lines suppressed\n"), true)
	a.Receive("B", nil)
	equal(t, s.discards(), 301)
}

func TestDeploymentChange(t *testing.T) {
	s, a := greeted(t, "ACB", reference.Config{LoadTime: time.Second})
	s.publish("best/work", 7)
	s.forget()
	a.Receive("B", management(8, 9, 0xD1))
	s.sent("B", management(9, 9, 1), down)
	for _, m := range [][]byte{up, management(2, 1), management(4, 2, all), management(7, 3, all), operation(0x13, 4, 1)} {
		a.Receive("B", m)
	}
	s.advance(time.Second - 1)
	s.sent("B", management(1, 1, 0, 0xD1), management(3, 2, 1, 0x10, 0))
	s.advance(1)
	s.sent("B", up)
	s.sent("C", down, up)
	a.Receive("B", up)
	s.sent("B", handshake...)
	a.Receive("B", management(7, 3, all))
	s.sent("B", operation(0x14, 3))

	a.Receive("B", management(8, 9, 0xD2))
	s.advance(time.Second)
	a.Receive("B", management(4, 2, all))
	s.sent("B", management(9, 9, 1), down, management(1, 0, 1, 0xD2), management(3, 2, 0))
}

func TestHeartbeatAndPeerTimeout(t *testing.T) {
	s, a := greeted(t, "BBA", reference.Config{Heartbeat: time.Second, PeerTimeout: 3 * time.Second})
	a.Receive("C", management(3, 0, 1, 0x10, 1))
	s.saw("user/boss")
	a.Receive("B", management(3, 0, 3, 0x20, 1, 0x10, 1, 0x99, 1))
	a.Receive("B", management(3, 0, 0))
	s.advance(2 * time.Second)
	s.sent("C", up, up)
	a.Receive("B", up)
	s.advance(3*time.Second - 1)
	s.saw("user/boss", "{s true}")
	s.advance(1)
	s.saw("user/boss", "{s false}")
	a.Stop()
	_, timersLeft := s.clock.Next()
	equal(t, timersLeft, false)
}

func TestRepliesAreMatched(t *testing.T) {
	s, a := greeted(t, "BBA", reference.Config{})
	a.Receive("B", management(3, 0, 1, 0x10, 1))
	for range 3 {
		s.as("user/work").RequestAsync("ask", model.Uint(5))
	}
	s.sent("B", operation(0x13, 1, 5), operation(0x13, 2, 5), operation(0x13, 3, 5))
	for _, stray := range [][]byte{operation(0x23, 1, 8), operation(0x13, 4, 8), management(6, 1, 0x23)} {
		a.Receive("B", stray)
	}
	a.Receive("C", management(6, 1, 0x13))
	s.saw("user/work")
	for _, m := range [][]byte{operation(0x13, 2, 6), operation(0x13, 2, 7), management(6, 1, 0x13), down} {
		a.Receive("B", m)
	}
	s.saw("user/work", "OK 6", "NO_RESPONSE 0", "NO_RESPONSE 0")
}

func TestNoResponseReachesARestartedPeer(t *testing.T) {
	s, a := greeted(t, "ACB", reference.Config{})
	var id uint32
	s.hook("best/work", func(_ reference.Container, entry reference.Entry) { id = entry.(reference.Request).ID })
	for _, m := range [][]byte{operation(0x13, 1, 5), down, up} {
		a.Receive("B", m)
	}
	server := s.as("best/work")
	equal(t, server.Respond("ask", id, model.Uint(6)), reference.OK)
	s.sent("B", handshake...)
}

func TestAnyByteButZeroIsTrue(t *testing.T) {
	project := testProject("ACB")
	project.Wires[0].Operations[0].Operation.Inputs[0].Type = model.Predefined("boolean8")
	s := running(t, project)
	m := operation(0x11, 0, 0xFF000000)[:25]
	m[19] = 1
	s.platforms["A"].Receive("B", m)
	s.saw("best/work", "in 1")
}

func TestEitherStartOrder(t *testing.T) {
	for _, order := range []string{"AB", "BA"} {
		s := newSystem(t, testProject("ACB"))
		for _, name := range strings.Split(order, "") {
			s.start(reference.Config{Platform: name})
			if name == "A" {
				s.publish("best/work", 7)
			}
		}
		s.saw("user/boss", "INITIALIZE", "START", "{s true}")
		var h reference.DataHandle
		equal(t, s.as("user/work").GetReadAccess("data", &h), reference.OK)
		equal(t, h.Data.Uint(), 7)
		s.platforms["A"].Stop()
		s.saw("user/boss", "{s false}")
	}
}

func FuzzReceive(f *testing.F) {
	for id := range uint32(10) {
		f.Add(management(id, 1, all), management(id, 0, 1, 0xD1))
		f.Add(management(3, 0, 1, 0x20, 1), operation(0x21+id%4, id/4, 1))
		f.Add(operation(0x11+id%4, id/4, 1), management(8, 0, 0xD1+id))
	}
	f.Fuzz(func(t *testing.T, first, second []byte) {
		for _, places := range []string{"ACB", "CBA"} {
			s, a := greeted(t, places, reference.Config{})
			a.Receive("B", first)
			a.Receive("B", second)
			s.forget()
			a.Receive("C", management(4, 9, 0x99))
			s.sent("C", management(5, 9, 0x99))
		}
	})
}
