package probing

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
)

// Step is one instruction for a probe. Values are words, as protocol.Flatten lays them out.
type Step struct {
	protocol.Instruction
	subject   string // by name; the instruction's own subject counts when this is empty
	detail    string
	body      []Step
	publishes bool // it ends a Publication
}

// Null is the slot that stands for a null pointer in place of a data handle.
const Null = protocol.None

func step(kind protocol.Kind, subject string, a, b uint32, values ...uint32) Step {
	return Step{Instruction: protocol.Instruction{Kind: kind, A: a, B: b, Values: values}, subject: subject}
}

func (s Step) saying(format string, args ...any) Step {
	s.detail = fmt.Sprintf(format, args...)
	return s
}

// Note only leaves an entry, with the time and the number as its ID.
func Note(number uint32) Step { return step(protocol.Mark, "", number, 0) }

// Busy keeps the module in its entry point until Module.Release.
func Busy() Step { return step(protocol.Hold, "", 0, 0) }

// On runs steps inside an entry point, the next so many times that it is called (0 for every time).
// An empty subject stands for any.
func On(entry protocol.Kind, subject string, times uint32, steps ...Step) Step {
	s := step(protocol.On, subject, uint32(entry), times)
	s.Subject, s.body = protocol.None, steps
	return s
}

// OnInitialization runs steps inside the next INITIALIZE or REINITIALIZE, which hooks do not live to see.
// They wait in the warm start context, which is saved, so they outlast a warm restart too.
func OnInitialization(steps ...Step) Step {
	s := step(protocol.Keep, "", 0, 0)
	s.body = steps
	return s
}

// Send sends an event.
func Send(operation string, values ...uint32) Step {
	return step(protocol.Send, operation, 0, 0, values...)
}

// SendEach sends an event for each number.
func SendEach(operation string, numbers ...uint32) []Step {
	var steps []Step
	for _, n := range numbers {
		steps = append(steps, Send(operation, n))
	}
	return steps
}

// RequestSync makes a synchronous request. Its entry has the status, and the outputs if that is OK.
func RequestSync(operation string, values ...uint32) Step {
	return step(protocol.RequestSync, operation, 0, 0, values...)
}

// RequestAsync makes an asynchronous request. Its entry has the status and the ID.
func RequestAsync(operation string, values ...uint32) Step {
	return step(protocol.RequestAsync, operation, 0, 0, values...)
}

// Defer stops the module from answering an operation's requests, which it otherwise does at the end of
// the entry point with outputs made from the input words.
func Defer(operation string) Step { return step(protocol.Defer, operation, 1, 0) }

// Respond answers the request with an ID.
func Respond(operation string, id uint32, values ...uint32) Step {
	return step(protocol.Respond, operation, id, 0, values...).saying("ID %d", id)
}

// RespondToLast answers the last request that the module received.
func RespondToLast(operation string, values ...uint32) Step {
	return step(protocol.Respond, operation, 0, 1, values...)
}

func access(kind protocol.Kind, operation string, slot uint32, values ...uint32) Step {
	if slot == Null {
		return step(kind, operation, slot, 0).saying("null handle")
	}
	return step(kind, operation, slot, 0, values...).saying("handle %d", slot)
}

// GetRead fills one of the operation's four handles. Its entry has the status, the handle's timestamp
// as its stamp, the data, and 1 as its ID unless the data pointer is null.
func GetRead(operation string, slot uint32) Step { return access(protocol.GetRead, operation, slot) }

// ReleaseRead releases a handle. One that was never filled is all zeroes.
func ReleaseRead(operation string, slot uint32) Step {
	return access(protocol.ReleaseRead, operation, slot)
}

// GetWrite is GetRead for a writer.
func GetWrite(operation string, slot uint32) Step { return access(protocol.GetWrite, operation, slot) }

// CancelWrite cancels a write access.
func CancelWrite(operation string, slot uint32) Step {
	return access(protocol.CancelWrite, operation, slot)
}

// PublishWrite publishes a write access.
func PublishWrite(operation string, slot uint32) Step {
	return access(protocol.PublishWrite, operation, slot)
}

// Peek reads the copy behind an open handle.
func Peek(operation string, slot uint32) Step { return access(protocol.Peek, operation, slot) }

// Poke changes the copy behind an open handle.
func Poke(operation string, slot uint32, values ...uint32) Step {
	return access(protocol.Poke, operation, slot, values...)
}

// Publication is the three steps that publish a value through the last handle.
func Publication(operation string, values ...uint32) []Step {
	const slot = protocol.Slots - 1
	publish := PublishWrite(operation, slot)
	publish.publishes = true
	return []Step{GetWrite(operation, slot), Poke(operation, slot, values...), publish}
}

// Command is a supervisor's lifecycle command.
func Command(transition Transition, instance string) Step {
	return step(protocol.Command, instance, uint32(transition), 0).saying("%v", transition)
}

// GetState is a supervisor's query of a lifecycle state.
func GetState(instance string) Step { return step(protocol.State, instance, 0, 0) }

// SetAvailability is a supervisor's setting of a provided service.
func SetAvailability(service string, available bool) Step {
	return step(protocol.SetAvailability, service, protocol.Flag(available), 0).saying("%t", available)
}

// GetAvailability is a supervisor's query of a required service.
func GetAvailability(reference string) Step { return step(protocol.GetAvailability, reference, 0, 0) }

// WithID gives a step of SetAvailability or GetAvailability a numeric ID, which need not be valid.
func (s Step) WithID(id uint32) Step {
	s.subject, s.Subject = "", id
	return s.saying("ID %d", id)
}

// GetProperty reads a property.
func GetProperty(name string) Step { return step(protocol.Property, name, 0, 0) }

// Log logs a text at TRACE, DEBUG, INFO or WARNING. At ERROR it is raise_error, and at FATAL raise_fatal_error.
func Log(level, text string) Step {
	return step(protocol.Log, level, 0, 0, chars(text)...).saying("%.40q", text)
}

// GetTime reads a clock into the entry's stamp.
func GetTime(source string) Step { return step(protocol.Time, source, 0, 0) }

// GetResolution reads a clock's resolution into the entry's stamp.
func GetResolution(source string) Step { return step(protocol.Resolution, source, 0, 0) }

// ReadPinfo reads up to 2048 bytes. Its entry has the count as its ID, and a word for each byte.
func ReadPinfo(name string, size uint32) Step {
	return step(protocol.ReadPinfo, name, size, 0).saying("%d bytes", size)
}

// WritePinfo writes up to 2048 bytes: those given, then each byte's position modulo 251.
func WritePinfo(name string, size uint32, bytes ...uint32) Step {
	return step(protocol.WritePinfo, name, size, 0, bytes...).saying("%d bytes", size)
}

// WithNullBuffer makes a step of ReadPinfo or WritePinfo pass a null pointer.
func (s Step) WithNullBuffer() Step {
	s.B = 1
	return s.saying("%s, null buffer", s.detail)
}

// SeekPinfo seeks. Its entry has the new position as its ID.
func SeekPinfo(name string, offset int32, whence Whence) Step {
	return step(protocol.SeekPinfo, name, uint32(offset), uint32(whence)).saying("%d from %v", offset, whence)
}

// SetContext sets the one word that the probe keeps in its user context for specs.
func SetContext(word uint32) Step { return step(protocol.SetContext, "", word, 0).saying("%d", word) }

// SetWarm sets each of the four words of the live warm start context.
func SetWarm(word uint32) Step { return step(protocol.SetWarm, "", word, 0).saying("%d", word) }

// SaveWarm saves the warm start context.
func SaveWarm() Step { return step(protocol.SaveWarm, "", 0, 0) }

// GetContexts gives the user context's word and then the four warm ones. The entry of INITIALIZE or
// REINITIALIZE holds the same as the module found them, then a status and an index for each PINFO.
func GetContexts() Step { return step(protocol.Contexts, "", 0, 0) }

// Recover is the Fault Handler's recovery action. The asset is a label such as "CMP_queues";
// an empty one stands for an ID that no asset has.
func Recover(action Action, asset string, assetType AssetType) Step {
	s := step(protocol.Recovery, asset, uint32(action), uint32(assetType)).saying("%v as %v", action, assetType)
	s.Subject = protocol.None
	return s
}

// External calls the component's external interface.
func External(operation string, values ...uint32) Step {
	return step(protocol.External, operation, 0, 0, values...)
}

// chars gives a word for each byte of a text.
func chars(text string) []uint32 {
	words := make([]uint32, len(text))
	for i := range words {
		words[i] = uint32(text[i])
	}
	return words
}

func (s Step) String() string {
	text := strings.Join(strings.Fields(s.Kind.String()+" "+s.subject), " ")
	switch {
	case s.Kind == protocol.On:
		return fmt.Sprintf("on %v %s do [%s]", protocol.Kind(s.A), s.subject, describe(s.body))
	case s.Kind == protocol.Keep:
		return fmt.Sprintf("on initialization do [%s]", describe(s.body))
	case s.Kind != protocol.Log && len(s.Values) > 0:
		text += words(s.Values, uint32(len(s.Values)))
	}
	if s.detail != "" {
		text += " (" + s.detail + ")"
	}
	return text
}

func describe(steps []Step) string {
	texts := make([]string, len(steps))
	for i, s := range steps {
		texts[i] = s.String()
	}
	return strings.Join(texts, "; ")
}

// encode gives the words of a script for a module.
func (m *Module) encode(steps []Step) []uint32 {
	var script []uint32
	for _, s := range steps {
		about := s.Kind
		if s.Kind == protocol.On {
			about = protocol.Kind(s.A)
		}
		if s.body != nil {
			s.Values = m.encode(s.body)
		}
		if s.subject != "" {
			i := slices.Index(m.subjects(about), s.subject)
			if i < 0 {
				m.t.notInKit("probe %v has no %q", m, s.subject)
			}
			s.Subject = uint32(i)
		}
		script = s.Append(script)
	}
	return script
}

func (m *Module) subjects(kind protocol.Kind) []string {
	if kind == protocol.Recovery || kind == protocol.Fault {
		return m.t.assets
	}
	subjects := protocol.Subjects(m.model, kind)
	for i, name := range subjects {
		subjects[i] = probes.Role(m.model.Component, name)
	}
	return subjects
}
