package capture

import (
	"fmt"
	"strings"
)

// maxDropped keeps the counts that a file claims within an int.
const maxDropped = 1 << 30

// Stats tells what a capture holds besides whole UDP datagrams, and what it lacks.
type Stats struct {
	// Packets were read, and Datagrams were delivered.
	Packets, Datagrams int
	// Other packets are not UDP over IPv4.
	Other int
	// UnknownLink packets have a link type that is not read; LinkType is the last such.
	UnknownLink, LinkType int
	// Snapped packets may be UDP and were cut by the snap length.
	Snapped int
	// Headless packets were cut inside their headers, and gave no datagram.
	Headless int
	// Incomplete datagrams lack IP fragments, and were not delivered. The count
	// includes those that still wait, so it shows a gap at once and can fall again.
	Incomplete int
	// Damaged packets have IP or UDP headers that contradict their length.
	Damaged int
	// Duplicates were recorded at a second interface or direction, and left out.
	Duplicates int
	// Repeats were delivered with Datagram.Repeat set.
	Repeats int
	// Dropped is how many packets the file says that the recorder missed. Most
	// recorders say so only at the end of the file.
	Dropped int
	// CutShort is set when the file ends inside a record.
	CutShort bool
}

// Lost counts what may have been UDP datagrams but was not delivered. If it is
// not zero, a gap in the traffic may be the capture's and not the sender's.
func (s Stats) Lost() int { return s.Headless + s.Incomplete + s.Damaged + s.Dropped }

func (s *Stats) skip(why flaw, link uint16) {
	switch why {
	case otherTraffic:
		s.Other++
	case unknownLink:
		s.UnknownLink++
		s.LinkType = int(link)
	case headersCut:
		s.Headless++
	case malformed:
		s.Damaged++
	case usable:
	}
}

// Notes gives a sentence for each thing that a user should know about the
// capture, and none for a clean one.
func (s Stats) Notes() []string {
	var notes []string
	if s.CutShort {
		notes = append(notes, fmt.Sprintf("The file is cut short after %s.", counted(s.Packets, "packet")))
	}
	for _, note := range []struct {
		count      int
		noun, text string
	}{
		{s.Dropped, "packet", "The recorder reports that it dropped #."},
		{s.Snapped, "packet", "The snap length cut #. Record whole packets with tcpdump -s 0."},
		{s.Headless, "packet", "Skipped # that the snap length cut before the end of the UDP header. Record whole packets with tcpdump -s 0."},
		{s.Incomplete, "datagram", "Skipped # with IP fragments missing. A capture filter on ports loses fragments: filter by host."},
		{s.Damaged, "packet", "Skipped # with damaged IP or UDP headers."},
		{s.Duplicates, "packet", "Skipped # already recorded on another interface or in the other direction."},
		{s.Repeats, "datagram", "Found # with the same bytes and IP identification as an earlier one. A mirror port may have recorded traffic twice."},
		{s.UnknownLink, "packet", fmt.Sprintf("Skipped # of an unsupported link type (%d). Record Ethernet, Linux cooked, raw IP or loopback.", s.LinkType)},
		{s.Other, "packet", "Skipped # of other traffic than UDP over IPv4."},
	} {
		if note.count > 0 {
			notes = append(notes, strings.Replace(note.text, "#", counted(note.count, note.noun), 1))
		}
	}
	return notes
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
