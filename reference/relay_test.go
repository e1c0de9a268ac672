package reference_test

import (
	"encoding/binary"
	"testing"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// "user" on A passes the requests of "spare" on C straight to "best" on B, which never answers.
func TestRequestsBetweenPeersAreBounded(t *testing.T) {
	p := testProject("BCA")
	spare, user := p.Components[1], p.Components[2]
	port := user.Type.References[0]
	user.Type.Services, spare.Type.References = []*model.Port{port}, []*model.Port{port}
	user.Services = []*model.Service{{Component: user, Port: port, EUID: 0x30, HasEUID: true}}
	w := &model.Wire{Requirer: spare, Reference: port, Service: user.Services[0], Rank: 1}
	for i, op := range port.Definition.Operations {
		w.Operations = append(w.Operations, &model.WireOperation{Wire: w, Operation: op, EUID: 0x31 + model.EUID(i), HasEUID: true})
	}
	p.Wires = append(p.Wires, w)
	ask := port.Definition.Operations[2]
	user.Implementation.Links = append(user.Implementation.Links, &model.Link{
		Sources: []*model.LinkEnd{{Service: port, ServiceOperation: ask}}, Targets: []*model.LinkEnd{{Reference: port, ServiceOperation: ask}},
	})

	s := newSystem(t, p)
	a := s.start(reference.Config{Platform: "A"})
	s.settle()
	s.as("user/boss").SetServiceAvailability("s", true)
	a.Receive("B", up)
	a.Receive("C", up)
	a.Receive("B", management(3, 0, 1, 0x10, 1))
	s.forget()
	for sequence := range uint32(65_536 + 5) {
		a.Receive("C", operation(0x33, sequence+1, 7))
	}
	s.settle()
	passed := 0
	for _, d := range s.unheard {
		if d.to == "B" && binary.BigEndian.Uint32(d.message[4:]) == 0x13 {
			passed++
		}
	}
	equal(t, passed, 65_536)
}
