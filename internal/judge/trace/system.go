package trace

import (
	"encoding/binary"
	"errors"
	"fmt"
	"net/netip"
	"strconv"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/wirecheck"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

const (
	platformIDs = 16
	channelIDs  = 256
	// maxPlatforms bounds the senders and destinations that are followed without a project.
	maxPlatforms = 256
)

// platform is a sender or a destination. Only a project says which address is whose, so without
// one each is only the one or the other.
type platform struct {
	*model.Platform
	checker   *wirecheck.Checker
	recording *wirecheck.Recording
	links     map[*platform]*link // by destination
	counters  counters
	suite     bool // a run played it
	counted   bool // a counter of its has been seen to follow on
	datagrams int
	local     bool // see system.local
	// introduction is its first message, which gives its logical platform ID.
	introduction *sighting
	// steps holds, by packet, the datagrams that the checker's findings may rest on, and firstAt
	// the packet of each requirement's first evidence.
	steps   map[int]results.Step
	firstAt map[string]int
	// published holds the data that were seen with a value.
	published map[datum]bool
	announced announcement
	changing  bool // it has gone DOWN from UP without starting afresh
	// socket is where its datagrams have lately come from, and strays those that may be its too.
	socket netip.AddrPort
	strays []stray
	life
	lapses  bool // one of its findings has a lapse
	reboots occurrences
}

// system tells ELI traffic from other UDP traffic, and names its two ends.
type system struct {
	project   *model.Project // a blank one when the user gave none
	known     bool
	platforms []*platform
	at        map[netip.AddrPort]*platform
	byID      [platformIDs]*platform
	bySource  map[source]*platform // without a project
	sockets   map[outlet]*socket
	services  map[model.EUID]*model.Service
	euids     map[model.EUID]bool // all of the ID map's
	// target is the platform that a run tested, if a run wrote the capture.
	target *platform
}

type source struct {
	host  netip.Addr
	id    uint8
	local bool
}

func newSystem(project *model.Project, judged string) (*system, error) {
	s := &system{project: project, known: project != nil, at: map[netip.AddrPort]*platform{}, bySource: map[source]*platform{}, sockets: map[outlet]*socket{}}
	if !s.known {
		if id, err := strconv.Atoi(judged); judged != "" && (err != nil || id < 0 || id >= platformIDs) {
			return nil, fmt.Errorf("--platform %.60q needs --project; without one, give a platformId from 0 to 15", judged)
		}
		s.project = &model.Project{Deployment: &model.Deployment{}}
		return s, nil
	}
	if judged != "" {
		if _, err := project.ForELI(judged); err != nil {
			return nil, err
		}
	}
	s.index()
	for _, p := range project.Platforms {
		if p.Binding == nil {
			continue
		}
		if _, err := project.ForELI(p.Name); err != nil && judged == "" {
			return nil, err
		}
		if other := s.at[p.Binding.Address]; other != nil {
			return nil, fmt.Errorf("%v: %s and %s both receive at %v, so a datagram's destination cannot be told", p.Binding.Pos, other.Name, p.Name, p.Binding.Address)
		}
		s.at[p.Binding.Address] = s.add(p)
		s.byID[p.Binding.PlatformID%platformIDs] = s.at[p.Binding.Address]
	}
	if len(s.platforms) == 0 {
		return nil, errors.New("the project has no UDP binding, which tells whose traffic is whose: give one with --udp-binding, or leave out --project")
	}
	return s, nil
}

func (s *system) index() {
	s.services, s.euids = map[model.EUID]*model.Service{}, map[model.EUID]bool{}
	for _, id := range s.project.IDs {
		s.euids[id] = true
	}
	for _, c := range s.project.Components {
		for _, service := range c.Services {
			if service.HasEUID {
				s.services[service.EUID] = service
			}
		}
	}
}

func (s *system) add(m *model.Platform) *platform {
	p := &platform{
		Platform: m, checker: wirecheck.New(s.project, m, nil), links: map[*platform]*link{},
		steps: map[int]results.Step{}, firstAt: map[string]int{}, published: map[datum]bool{},
	}
	p.recording = p.checker.Record()
	s.platforms = append(s.platforms, p)
	return p
}

func (s *system) named(name string) *platform {
	for _, p := range s.platforms {
		if p.Name == name {
			return p
		}
	}
	return nil
}

// destination gives the platform that a datagram is addressed to, or nil. Without a project, an
// address is a platform's from the first datagram to it that is ELI beyond doubt.
func (s *system) destination(d *capture.Datagram) *platform {
	to := s.at[d.To]
	if to == nil && !s.known && certainlyELI(d) && len(s.platforms) < maxPlatforms {
		to = s.add(&model.Platform{Name: d.To.String()})
		s.at[d.To] = to
	}
	return to
}

// local reports whether a datagram may be one between a platform's own processes, which can look
// like ELI. Without a project to tell, such traffic is followed apart from the rest.
func (s *system) local(d *capture.Datagram) bool { return !s.known && d.To.Addr().IsLoopback() }

// internal reports whether a sender has only local traffic, in a capture that shows multicast ELI too.
func (s *system) internal(p *platform) bool {
	for address := range s.at {
		if p.local && address.Addr().IsMulticast() {
			return true
		}
	}
	return false
}

// signs counts which of the mark, the version and the payload size are right for an ELI header at an offset.
func signs(d *capture.Datagram, offset int) int {
	if len(d.Data) < offset+4 {
		return 0
	}
	b, n := d.Data[offset:], 0
	if binary.BigEndian.Uint16(b) == eli.Mark {
		n++
	}
	if b[2]>>4 == eli.Version {
		n++
	}
	if len(b) >= eli.HeaderSize {
		declared, held := int64(binary.BigEndian.Uint32(b[16:])), int64(d.Size-offset-eli.HeaderSize)
		begins := offset == udp.HeaderSize && d.Data[0]>>4 == byte(udp.Begin)
		if declared == held || begins && n == 2 && declared > held && declared <= udp.MaxMessage {
			n++
		}
	}
	return n
}

const allSigns = 3

func certainlyELI(d *capture.Datagram) bool {
	return signs(d, udp.HeaderSize) == allSigns && (d.Data[0]>>4 == byte(udp.Whole) || d.Data[0]>>4 == byte(udp.Begin))
}

// findHeader looks for an ELI header with at most one defect in its place, or a sound one near it.
func findHeader(d *capture.Datagram) (offset int, found bool) {
	if signs(d, udp.HeaderSize) >= allSigns-1 {
		return udp.HeaderSize, true
	}
	for offset := range 3*udp.HeaderSize + 1 {
		if signs(d, offset) == allSigns {
			return offset, true
		}
	}
	return 0, false
}
