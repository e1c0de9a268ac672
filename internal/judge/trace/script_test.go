package trace_test

import (
	"net/netip"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// script writes a conversation between the platforms of a project.
type script struct {
	recording
	project  *model.Project
	now      time.Time
	counters map[[2]string]uint16
}

func newScript(project *model.Project) *script {
	return &script{project: project, now: time.Unix(1_700_000_000, 0), counters: map[[2]string]uint16{}}
}

func (s *script) send(from, to string, m eli.Message) *script {
	id := s.project.Platform(from).Binding.PlatformID
	m.Platform = id
	m.SetTime(s.now)
	for part, fragment := range udp.Fragments(m.Append(nil)) {
		s.now = s.now.Add(100 * time.Microsecond)
		header := udp.Header{Part: part, Platform: id, Counter: s.counters[[2]string{from, to}]}
		s.counters[[2]string{from, to}]++
		s.recording = append(s.recording, capture.Datagram{
			Time: s.now, From: netip.AddrPortFrom(netip.AddrFrom4([4]byte{192, 0, 2, id}), 40000),
			To: s.project.Platform(to).Binding.Address, Data: append(header.Append(nil), fragment...),
		})
	}
	return s
}

func (s *script) status(from, to string, up bool) *script {
	return s.send(from, to, eli.ManagementPayload{Type: eli.PlatformStatus, Up: up, EUID: s.project.Deployment.EUIDs[0]}.Message())
}

// handshake leaves Alpha and Bravo knowing that the other is UP.
func (s *script) handshake() *script {
	return s.status("Alpha", "Bravo", true).status("Bravo", "Alpha", true).status("Alpha", "Bravo", true)
}

func (s *script) wait(d time.Duration) *script {
	s.now = s.now.Add(d)
	return s
}

// beat lets the allowance pass, and has both show that they are alive.
func (s *script) beat() *script {
	return s.wait(3*time.Second).status("Alpha", "Bravo", true).status("Bravo", "Alpha", true)
}

func management(t eli.MessageType, id model.EUID, sequence uint32) eli.Message {
	m := eli.ManagementPayload{Type: t, EUID: id}.Message()
	m.Sequence = sequence
	return m
}
