package reference_test

import (
	"bytes"
	"io"
	"strings"
	"testing"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

func TestChangesOfDeploymentDoNotRenewAHandlersLog(t *testing.T) {
	var log bytes.Buffer
	s := newSystem(t, handled(testProject("ACB"), "best"))
	a := s.start(reference.Config{Platform: "A", ModuleLog: func(*model.Module) io.Writer { return &log }})
	flood := func() {
		for range 10 {
			for range 100 {
				a.Receive("B", operation(0x99, 0))
			}
			a.Receive("B", management(8, 1, 0xD1))
			s.settle()
		}
	}
	flood()
	s.advance(time.Second)
	equal(t, strings.Count(log.String(), "\n"), 301)
	equal(t, strings.HasSuffix(log.String(), "\"700 more lines suppressed\"\n"), true)

	log.Reset()
	flood()
	a.Stop()
	equal(t, strings.Count(log.String(), "\n"), 11)
	equal(t, strings.HasSuffix(log.String(), "\"990 more lines suppressed\"\n"), true)
}

// smallDisk takes what it has room for.
type smallDisk struct {
	held []byte
	room int
}

func (d *smallDisk) Write(b []byte) (int, error) {
	n := min(len(b), d.room)
	if d.held, d.room = append(d.held, b[:n]...), d.room-n; n < len(b) {
		return n, io.ErrShortWrite
	}
	return n, nil
}

func TestALogTellsWhatAFullDiskCostIt(t *testing.T) {
	disk := &smallDisk{room: 4}
	_, a := greeted(t, "ACB", reference.Config{FaultLog: disk})
	for range 3 {
		a.Receive("B", operation(0x99, 0))
	}
	disk.room = 1000
	a.Receive("B", operation(0x98, 0))
	a.Receive("B", operation(0x97, 0))
	equal(t, string(disk.held), `1970
1970-07-15T16:57:40.000Z A: 3 lines could not be written
1970-07-15T16:57:40.000Z A: COMMUNICATION_ERROR in B: it sent the unknown operation 0x98
1970-07-15T16:57:40.000Z A: COMMUNICATION_ERROR in B: it sent the unknown operation 0x97
`)
}
