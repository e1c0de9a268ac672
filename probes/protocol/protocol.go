// Package protocol is what the suite and a probe say to each other: scripts one way, journal
// entries the other, both as arrays of 32-bit words. docs/probes.md describes it in full.
package protocol

import "time"

// Version is sent in the entry that starts each script.
const Version = 1

// The names that the probes' XML keeps for control.
const (
	// BenchComponent provides the control service, and is played by the suite.
	BenchComponent = "bench"
	// ReferencePrefix and a module instance's name make the name of its reference to that service.
	ReferencePrefix = "bench_"

	ScriptOperation  = "script"
	JournalOperation = "journal"
	GateOperation    = "gate"
)

// Limits that let a probe work in fixed memory.
const (
	MaxWords     = 400 // in a script or an entry
	MaxValues    = 128 // kept in an entry
	MaxHooks     = 4
	MaxHookWords = 96
	Slots        = 4    // data handles for each operation
	FirstEntries = 16   // kept for Replay
	FirstValues  = 16   // kept of each of those
	MaxBuffer    = 2048 // bytes in one PINFO read or write
	WarmWords    = 4    // in the warm start context
)

// None stands for any subject in On, a null pointer as a slot, and no asset as an index.
const None = 0xFFFFFFFF

// UnknownAsset is the ID that a probe gives for an asset that is not in its list. No toolset is likely to assign it.
const UnknownAsset = 0xFFFFFFF0

// Kind says what an instruction does, or what an entry records.
type Kind uint32

// Entry points, which only entries have.
const (
	Lifecycle Kind = iota + 1
	Script
	Event
	Request
	Response
	Updated
	LifecycleNotification
	AvailabilityChanged
	ProviderChanged
	ModuleError
	Fault
	// Done follows the last instruction of a script.
	Done
	// Rejected records an instruction that the probe cannot run. The rest of its script is dropped.
	Rejected
)

// Instructions. Each leaves one entry of its own kind, except On and Reset, which leave none.
const (
	Mark Kind = iota + 32
	Reset
	On
	Hold
	Replay
	Send
	RequestSync
	RequestAsync
	Respond
	Defer
	GetRead
	ReleaseRead
	GetWrite
	CancelWrite
	PublishWrite
	Peek
	Poke
	Command
	State
	SetAvailability
	GetAvailability
	Property
	Log
	Time
	Resolution
	ReadPinfo
	WritePinfo
	SeekPinfo
	SetContext
	SetWarm
	SaveWarm
	Contexts
	Recovery
	External
	// Keep is an addition to version 1, which an older probe rejects.
	Keep
)

// Instruction is one step of a script: the words kind, subject, a, b, count, then the values.
type Instruction struct {
	Kind          Kind
	Subject, A, B uint32
	Values        []uint32
}

// Append encodes the instruction after a script's other words.
func (i Instruction) Append(words []uint32) []uint32 {
	return append(append(words, uint32(i.Kind), i.Subject, i.A, i.B, uint32(len(i.Values))), i.Values...)
}

// Next decodes the first instruction of a script. It reports false if the words hold no whole one.
func Next(words []uint32) (i Instruction, rest []uint32, ok bool) {
	const header = 5
	if len(words) < header || uint64(words[4]) > uint64(len(words)-header) {
		return Instruction{}, nil, false
	}
	end := header + int(words[4])
	return Instruction{Kind(words[0]), words[1], words[2], words[3], words[header:end]}, words[end:], true
}

// Instant is seconds and nanoseconds, as the platform gave them.
type Instant struct{ Seconds, Nanoseconds uint32 }

// InstantOf converts a time. The zero Time gives the zero Instant.
func InstantOf(t time.Time) Instant {
	if t.IsZero() {
		return Instant{}
	}
	return Instant{uint32(t.Unix()), uint32(t.Nanosecond())}
}

// Sub gives the time from an earlier instant to this one.
func (i Instant) Sub(earlier Instant) time.Duration {
	return time.Duration(int64(i.Seconds)-int64(earlier.Seconds))*time.Second + time.Duration(int64(i.Nanoseconds)-int64(earlier.Nanoseconds))
}

// Entry is one line of a journal.
type Entry struct {
	// Number counts from 1, which is always the INITIALIZE or REINITIALIZE entry point.
	Number   uint32
	Replayed bool
	Kind     Kind
	Subject  uint32
	Status   uint32
	ID       uint32
	// At and End are the absolute system time before and after a call. For an entry point both are its start.
	At, End Instant
	// Stamp is the operation's or the handle's timestamp, or the time that was asked for.
	Stamp Instant
	// Count and Checksum cover all the values, and Values holds the first MaxValues of them.
	Count, Checksum uint32
	Values          []uint32
}

// SetValues fills Count, Checksum and Values.
func (e *Entry) SetValues(values ...uint32) {
	e.Count, e.Checksum, e.Values = uint32(len(values)), Checksum(values), values[:min(len(values), MaxValues)]
}

// Checksum is h = 31h + word over all words, from 0 and modulo 2^32.
func Checksum(words []uint32) (h uint32) {
	for _, w := range words {
		h = 31*h + w
	}
	return h
}

// Words encodes the entry.
func (e Entry) Words() []uint32 {
	return append([]uint32{
		e.Number, Flag(e.Replayed), uint32(e.Kind), e.Subject, e.Status, e.ID, e.At.Seconds, e.At.Nanoseconds,
		e.End.Seconds, e.End.Nanoseconds, e.Stamp.Seconds, e.Stamp.Nanoseconds, e.Count, e.Checksum,
	}, e.Values...)
}

// DecodeEntry reads an entry. It reports false if the words are too few.
func DecodeEntry(w []uint32) (Entry, bool) {
	const header = 14
	if len(w) < header {
		return Entry{}, false
	}
	return Entry{
		w[0], w[1] != 0, Kind(w[2]), w[3], w[4], w[5], Instant{w[6], w[7]}, Instant{w[8], w[9]}, Instant{w[10], w[11]},
		w[12], w[13], w[header:],
	}, true
}

// Flag gives a boolean as a word.
func Flag(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}
