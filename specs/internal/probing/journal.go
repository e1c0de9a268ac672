package probing

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/probes/protocol"
	"ecoaconf/specs/internal/bench"
)

// The entry points that a journal records.
const (
	EntryPoint            = protocol.Lifecycle // its subject is a Transition's name
	Event                 = protocol.Event
	Request               = protocol.Request
	Response              = protocol.Response
	Updated               = protocol.Updated
	LifecycleNotification = protocol.LifecycleNotification // values: the old and the new state
	AvailabilityChanged   = protocol.AvailabilityChanged   // value: 0 or 1
	ProviderChanged       = protocol.ProviderChanged
	ModuleError           = protocol.ModuleError // value: 1 if fatal
	Fault                 = protocol.Fault       // subject: the asset's label; values: error type, asset type, asset ID
)

// Entry is a line of a probe's journal.
type Entry struct {
	protocol.Entry
	Module *Module
	// Name is that of the subject: an operation, an instance, a service, an asset's label.
	Name string

	step *bench.Moment
	sighting
}

// Exhibit ties the entry to its step in the exchange.
func (e Entry) Exhibit() bench.Exhibit { return e.step.Exhibit(e) }

// Withf is Exhibit with a detail that the entry's own words leave out.
func (e Entry) Withf(format string, args ...any) bench.Exhibit {
	return e.step.Exhibit(bench.Textf("%v, %s", e, fmt.Sprintf(format, args...)))
}

// Returned is the status that a call returned, or that a callback was given.
func (e Entry) Returned() Return { return Return(e.Status) }

// Value is the first value. With none, it is a number that no spec uses.
func (e Entry) Value() uint32 {
	if len(e.Values) == 0 {
		return protocol.None
	}
	return e.Values[0]
}

// holds reports whether the entry has exactly these values, however many.
func (e Entry) holds(values ...uint32) bool {
	return e.Count == uint32(len(values)) && e.Checksum == protocol.Checksum(values) &&
		len(e.Values) <= len(values) && slices.Equal(e.Values, values[:len(e.Values)])
}

// ErrorType is that of a fault notification.
func (e Entry) ErrorType() ErrorType { return ErrorType(e.Value()) }

// AssetType is that of a fault notification.
func (e Entry) AssetType() AssetType {
	return AssetType(append(e.Values[:len(e.Values):len(e.Values)], protocol.None, protocol.None)[1])
}

// withStatus lists the kinds of entry whose status means something.
var withStatus = []protocol.Kind{
	Response, Updated, protocol.RequestSync, protocol.RequestAsync, protocol.Respond, protocol.GetRead, protocol.ReleaseRead,
	protocol.GetWrite, protocol.CancelWrite, protocol.PublishWrite, protocol.Command, protocol.SetAvailability,
	protocol.GetAvailability, protocol.Time, protocol.ReadPinfo, protocol.WritePinfo, protocol.SeekPinfo, protocol.Recovery,
}

func (e Entry) String() string { return fmt.Sprintf("%v: %s", e.Module, e.text()) }

func (e Entry) text() string {
	text := strings.TrimSpace(fmt.Sprintf("%v %s", e.Kind, e.Name))
	switch {
	case e.Kind == Fault:
		text += fmt.Sprintf(" (%v, %v)", e.ErrorType(), e.AssetType())
	case e.Kind == protocol.State:
		text += fmt.Sprintf(" %v", State(e.Value()))
	case e.Kind == protocol.Command:
		text += fmt.Sprintf(" %v", Transition(e.ID))
	case e.Kind == LifecycleNotification && len(e.Values) == 2:
		text += fmt.Sprintf(" %v to %v", State(e.Values[0]), State(e.Values[1]))
	case e.Kind == protocol.Time || e.Kind == protocol.Resolution:
		text += fmt.Sprintf(" %d.%09d s", e.Stamp.Seconds, e.Stamp.Nanoseconds)
	case e.Kind == protocol.SeekPinfo:
		text += fmt.Sprintf(", now at %d", e.ID)
	case e.Count > 0:
		text += words(e.Values, e.Count)
	}
	if slices.Contains(withStatus, e.Kind) {
		text += fmt.Sprintf(", status %v", e.Returned())
	}
	return text
}

// words shows the first values of count.
func words(values []uint32, count uint32) string {
	const most = 16
	var texts []string
	for _, v := range values[:min(len(values), most)] {
		if v < 1<<24 {
			texts = append(texts, fmt.Sprint(v))
		} else {
			texts = append(texts, fmt.Sprintf("%#x", v))
		}
	}
	if int64(count) > int64(len(texts)) {
		texts = append(texts, fmt.Sprintf("... %d in all", count))
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

// Journal is a run of entries, oldest first.
type Journal []Entry

// Of keeps the entries of one kind and, unless the name is empty, one subject.
func (j Journal) Of(kind protocol.Kind, name string) Journal {
	return j.Where(func(e Entry) bool { return e.Kind == kind && (name == "" || e.Name == name) })
}

// Where keeps the entries that meet a condition.
func (j Journal) Where(keep func(e Entry) bool) Journal {
	return slices.DeleteFunc(slices.Clone(j), func(e Entry) bool { return !keep(e) })
}

// EntryPoints keeps the calls that the platform made of the module, less the scripts.
func (j Journal) EntryPoints() Journal {
	return j.Where(func(e Entry) bool { return e.Kind <= Fault && e.Kind != protocol.Script })
}

// Numbers gives the first value of each entry.
func (j Journal) Numbers() []uint32 {
	numbers := make([]uint32, len(j))
	for i, e := range j {
		numbers[i] = e.Value()
	}
	return numbers
}

// Names gives the subject of each entry.
func (j Journal) Names() []string {
	names := make([]string, len(j))
	for i, e := range j {
		names[i] = e.Name
	}
	return names
}

// Exhibit ties a journal of one entry to its step. Of several, no one is known to offend.
func (j Journal) Exhibit() bench.Exhibit {
	if len(j) == 1 {
		return j.at(0)
	}
	return j.at(len(j))
}

// at ties the journal to the step of an entry, if it has that one.
func (j Journal) at(i int) bench.Exhibit {
	var step *bench.Moment
	if i < len(j) {
		step = j[i].step
	}
	return step.Exhibit(j)
}

// against ties the journal to its first entry that is not as wanted, or to its last if all are.
func against[T comparable](j Journal, got, want []T) bench.Exhibit {
	same := 0
	for same < min(len(got)-1, len(want)) && got[same] == want[same] {
		same++
	}
	return j.at(same)
}

func (j Journal) String() string {
	const most = 12
	if len(j) == 0 {
		return "no such entry in the probe's journal"
	}
	var texts []string
	for i, e := range j[:min(len(j), most)] {
		if i > 0 && e.Module == j[i-1].Module {
			texts = append(texts, e.text())
		} else {
			texts = append(texts, e.String())
		}
	}
	if len(j) > most {
		texts = append(texts, fmt.Sprintf("and %d more", len(j)-most))
	}
	return strings.Join(texts, "; ")
}
