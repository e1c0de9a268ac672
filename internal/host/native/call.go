package native

import (
	"bytes"
	"fmt"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// at gives the subject of a call. One that does not exist has no name, which the platform refuses.
func at[T any](all []*T, i uint32) *T {
	if uint64(i) < uint64(len(all)) {
		return all[i]
	}
	return new(T)
}

func replyOf(a uint32, status reference.Status) frame { return frame{a: a, b: uint32(status)} }

// call makes a container call for the thread, and gives the reply.
func (l *life) call(c reference.Container, in frame) (frame, error) {
	var reply frame
	switch {
	case in.kind < kindSend || in.kind > kindExternal:
		return frame{}, fmt.Errorf("%w: a call of kind %d", errProtocol, in.kind)
	case in.kind <= kindRespond:
		reply = l.operate(c, in)
	case in.kind <= kindPublishWrite:
		reply = l.access(c, in)
	case in.kind <= kindGetAvailability:
		reply = l.supervise(c, in)
	case in.kind == kindExternal:
		if err := l.process.external(in.bytes, l.module.Component); err != nil {
			return frame{}, err
		}
	default:
		reply = l.utility(c, in)
	}
	reply.kind, reply.subject = in.kind, in.subject
	return reply, nil
}

func (l *life) operate(c reference.Container, in frame) frame {
	op := at(l.module.Instance.Type.Operations, in.subject)
	switch in.kind {
	case kindSend:
		c.Send(op.Name, decode(op.Inputs, in.bytes)...)
		return frame{}
	case kindRequestSync:
		outputs, status := c.RequestSync(op.Name, decode(op.Inputs, in.bytes)...)
		if status != reference.OK {
			return replyOf(0, status)
		}
		return frame{fields: op.Outputs, values: outputs}
	case kindRequestAsync:
		return replyOf(c.RequestAsync(op.Name, decode(op.Inputs, in.bytes)...))
	default:
		return replyOf(0, c.Respond(op.Name, in.a, decode(op.Outputs, in.bytes)...))
	}
}

func (l *life) access(c reference.Container, in frame) frame {
	op, h := at(l.module.Instance.Type.Operations, in.subject), l.accesses[in.a]
	var status reference.Status
	switch in.kind {
	case kindGetRead:
		status = c.GetReadAccess(op.Name, &h)
		return l.accessFrame(op, h, status)
	case kindGetWrite:
		status = c.GetWriteAccess(op.Name, &h)
		return l.accessFrame(op, h, status)
	case kindReleaseRead:
		status = c.ReleaseReadAccess(op.Name, &h)
	case kindCancelWrite:
		status = c.CancelWriteAccess(op.Name, &h)
	default:
		if values := decode(op.Inputs, in.bytes); len(values) == 1 {
			h.Data = &values[0]
		}
		status = c.PublishWriteAccess(op.Name, &h)
	}
	if status != reference.InvalidHandle {
		delete(l.accesses, in.a)
	}
	return replyOf(0, status)
}

func (l *life) supervise(c reference.Container, in frame) frame {
	component := l.module.Component
	switch in.kind {
	case kindCommand:
		// REINITIALIZE is no command, so it stands for all that are none.
		command := reference.Lifecycle(min(in.a, uint32(reference.Reinitialize)))
		return replyOf(0, c.Command(at(component.Implementation.Instances, in.subject).Name, command))
	case kindState:
		return frame{a: uint32(c.LifecycleState(at(component.Implementation.Instances, in.subject).Name))}
	case kindSetAvailability:
		return replyOf(0, c.SetServiceAvailability(at(component.Type.Services, in.subject).Name, in.a != 0))
	default:
		available, status := c.GetServiceAvailability(at(component.Type.References, in.subject).Name)
		return replyOf(word(available), status)
	}
}

func (l *life) utility(c reference.Container, in frame) frame {
	switch in.kind {
	case kindProperty:
		all := l.module.Instance.Type.Properties
		if uint64(in.subject) >= uint64(len(all)) {
			return replyOf(0, reference.InvalidIdentifier)
		}
		return frame{fields: all[in.subject:][:1], values: []model.Value{c.Property(all[in.subject].Name)}}
	case kindLog:
		c.Log(reference.LogLevel(in.subject), string(in.bytes))
		return frame{}
	case kindTime:
		now, status := c.Time(reference.TimeSource(in.subject))
		return frame{b: uint32(status), stamp: now}
	case kindResolution:
		return frame{stamp: time.Unix(0, 0).Add(c.TimeResolution(reference.TimeSource(in.subject)))}
	case kindSaveWarm:
		*c.WarmStartContext() = bytes.Clone(in.bytes)
		c.SaveWarmStartContext()
		return frame{}
	case kindRecovery:
		return replyOf(0, c.RecoveryAction(reference.Recovery(in.a), in.subject, model.AssetType(in.b)))
	default:
		return usePinfo(c, at(l.module.Instance.Type.Pinfo, in.subject).Name, in)
	}
}

func usePinfo(c reference.Container, name string, in frame) frame {
	var buffer []byte // nil is the standard's null pointer
	switch in.kind {
	case kindReadPinfo:
		if in.b == 0 {
			buffer = make([]byte, min(in.a, maxPayload))
		}
		n, status := c.ReadPinfo(name, buffer)
		return frame{a: uint32(n), b: uint32(status), bytes: buffer[:n]}
	case kindWritePinfo:
		if in.b == 0 {
			buffer = in.bytes
		}
		return replyOf(0, c.WritePinfo(name, buffer))
	default:
		return replyOf(c.SeekPinfo(name, int32(in.a), reference.Whence(in.b)))
	}
}
