package probes

import (
	"slices"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// roles says which operations each instruction applies to. Peek and Poke apply to both kinds of data.
var roles = map[protocol.Kind]model.Role{
	protocol.Send: model.EventSent, protocol.RequestSync: model.RequestSent, protocol.RequestAsync: model.RequestSent,
	protocol.Respond: model.RequestReceived, protocol.Defer: model.RequestReceived,
	protocol.GetRead: model.DataRead, protocol.ReleaseRead: model.DataRead,
	protocol.GetWrite: model.DataWritten, protocol.CancelWrite: model.DataWritten, protocol.PublishWrite: model.DataWritten,
	protocol.Peek: 0, protocol.Poke: 0,
}

// step runs one instruction and records it. It reports false for one that makes no sense in this module.
func (p *probe) step(in protocol.Instruction) bool {
	switch in.Kind {
	case protocol.Reset:
		p.reset()
		return true
	case protocol.On:
		if len(p.hooks) == protocol.MaxHooks || len(in.Values) > protocol.MaxHookWords {
			return false
		}
		p.hooks = append(p.hooks, hook{protocol.Kind(in.A), in.Subject, in.B, in.Values})
		return true
	default:
	}
	if !p.calls.Allows(in.Kind, in.Subject) {
		return false
	}

	e := protocol.Entry{Kind: in.Kind, Subject: in.Subject, At: p.now()}
	subjects, name := protocol.Subjects(p.module, in.Kind), ""
	if uint64(in.Subject) < uint64(len(subjects)) {
		name = subjects[in.Subject]
	} else if len(subjects) > 0 && in.Kind != protocol.SetAvailability && in.Kind != protocol.GetAvailability {
		return false
	}
	var ok bool
	if role, onOperation := roles[in.Kind]; onOperation {
		op := p.module.Instance.Type.Operations[in.Subject]
		ok = (op.Role == role || role == 0 && op.Role >= model.DataWritten) && p.operate(in, op, &e)
	} else {
		ok = p.supervise(in, name, &e) || p.useServices(in, name, &e) || p.usePinfo(in, name, &e) || p.keepState(in, &e)
	}
	if ok {
		e.End = p.now()
		p.record(e)
	}
	return ok
}

// reset drops hooks, kept instructions and deferrals, and ends every data access.
func (p *probe) reset() {
	p.keep(nil)
	for key, h := range p.handles {
		if op := p.module.Instance.Type.Operations[key.operation]; op.Role == model.DataRead {
			p.c.ReleaseReadAccess(op.Name, h)
		} else {
			p.c.CancelWriteAccess(op.Name, h)
		}
	}
	p.hooks = nil
	clear(p.handles)
	clear(p.deferred)
}

func (p *probe) operate(in protocol.Instruction, op *model.ModuleOperation, e *protocol.Entry) bool {
	var status reference.Status
	switch in.Kind {
	case protocol.Send:
		p.c.Send(op.Name, protocol.Build(op.Inputs, in.Values)...)
	case protocol.RequestSync:
		var outputs []model.Value
		if outputs, status = p.c.RequestSync(op.Name, protocol.Build(op.Inputs, in.Values)...); status == reference.OK {
			e.SetValues(protocol.Flatten(op.Outputs, outputs)...)
		}
	case protocol.RequestAsync:
		e.ID, status = p.c.RequestAsync(op.Name, protocol.Build(op.Inputs, in.Values)...)
	case protocol.Respond:
		if e.ID = in.A; in.B != 0 {
			e.ID = p.requestID
		}
		status = p.c.Respond(op.Name, e.ID, protocol.Build(op.Outputs, in.Values)...)
	case protocol.Defer:
		p.deferred[in.Subject] = in.A != 0
	default:
		return p.access(in, op, e)
	}
	e.Status = uint32(status)
	return true
}

func (p *probe) access(in protocol.Instruction, op *model.ModuleOperation, e *protocol.Entry) bool {
	var h *reference.DataHandle
	if key := (handleKey{in.Subject, in.A}); in.A < protocol.Slots {
		if p.handles[key] == nil {
			p.handles[key] = &reference.DataHandle{}
		}
		h = p.handles[key]
	}
	var status reference.Status
	switch in.Kind {
	case protocol.GetRead, protocol.GetWrite:
		get := p.c.GetReadAccess
		if in.Kind == protocol.GetWrite {
			get = p.c.GetWriteAccess
		}
		if h != nil {
			h.Timestamp = time.Unix(1, 1) // so that a timestamp left as it was is not taken for the default
		}
		if status = get(op.Name, h); h != nil {
			e.Status = uint32(status)
			p.showHandle(e, op, h)
		}
	case protocol.ReleaseRead:
		status = p.c.ReleaseReadAccess(op.Name, h)
	case protocol.CancelWrite:
		status = p.c.CancelWriteAccess(op.Name, h)
	case protocol.PublishWrite:
		status = p.c.PublishWriteAccess(op.Name, h)
	default:
		switch {
		case h == nil || h.Data == nil:
			status = reference.InvalidHandle
		case in.Kind == protocol.Poke:
			*h.Data = protocol.Build(op.Inputs, in.Values)[0]
		default:
			p.showHandle(e, op, h)
		}
	}
	e.Status = uint32(status)
	return true
}

// showHandle records a handle: whether it points to data as the ID, its timestamp, and the data.
func (p *probe) showHandle(e *protocol.Entry, op *model.ModuleOperation, h *reference.DataHandle) {
	e.ID, e.Stamp = protocol.Flag(h.Data != nil), p.stamp(h.Timestamp)
	status := reference.Status(e.Status)
	if h.Data != nil && (status == reference.OK || status == reference.DataNotInitialized || e.Kind == protocol.Updated) {
		e.SetValues(protocol.Flatten(op.Inputs, []model.Value{*h.Data})...)
	}
}

func (p *probe) supervise(in protocol.Instruction, name string, e *protocol.Entry) bool {
	switch in.Kind {
	case protocol.Command:
		e.ID, e.Status = in.A, uint32(p.c.Command(name, reference.Lifecycle(in.A)))
	case protocol.State:
		e.SetValues(uint32(p.c.LifecycleState(name)))
	case protocol.SetAvailability:
		e.Status = uint32(p.c.SetServiceAvailability(name, in.A != 0))
	case protocol.GetAvailability:
		available, status := p.c.GetServiceAvailability(name)
		e.Status = uint32(status)
		e.SetValues(protocol.Flag(available))
	case protocol.Recovery:
		id := uint32(protocol.UnknownAsset)
		if uint64(in.Subject) < uint64(len(p.assets)) {
			id = p.assets[in.Subject].ID
		}
		e.ID, e.Status = id, uint32(p.c.RecoveryAction(reference.Recovery(in.A), id, model.AssetType(in.B)))
	default:
		return false
	}
	return true
}

func (p *probe) useServices(in protocol.Instruction, name string, e *protocol.Entry) bool {
	switch {
	case name == "":
		return false
	case in.Kind == protocol.Property:
		fields := p.module.Instance.Type.Properties[in.Subject : in.Subject+1]
		e.SetValues(protocol.Flatten(fields, []model.Value{p.c.Property(name)})...)
	case in.Kind == protocol.Log:
		p.c.Log(reference.LogLevel(in.Subject), string(bytesOf(in.Values, len(in.Values))))
	case in.Kind == protocol.Time:
		at, status := p.read(reference.TimeSource(in.Subject))
		e.Status, e.Stamp = uint32(status), at
	case in.Kind == protocol.Resolution:
		e.Stamp = p.fields("duration", time.Unix(0, 0).Add(p.c.TimeResolution(reference.TimeSource(in.Subject))))
	case in.Kind == protocol.External:
		p.c.External(name, protocol.Build(protocol.Externals(p.module.Component.Implementation)[in.Subject].Inputs, in.Values)...)
	default:
		return false
	}
	return true
}

func (p *probe) usePinfo(in protocol.Instruction, name string, e *protocol.Entry) bool {
	var buffer []byte
	if in.B == 0 && in.A <= protocol.MaxBuffer {
		buffer = bytesOf(in.Values, int(in.A))
	}
	var status reference.Status
	switch {
	case name == "":
		return false
	case in.Kind == protocol.SeekPinfo:
		e.ID, status = p.c.SeekPinfo(name, int32(in.A), reference.Whence(in.B))
	case in.A > protocol.MaxBuffer:
		return false
	case in.Kind == protocol.WritePinfo:
		status = p.c.WritePinfo(name, buffer)
	case in.Kind == protocol.ReadPinfo:
		var n int
		if n, status = p.c.ReadPinfo(name, buffer); status == reference.OK {
			e.ID = uint32(n)
			words := make([]uint32, min(n, len(buffer)))
			for i := range words {
				words[i] = uint32(buffer[i])
			}
			e.SetValues(words...)
		}
	default:
		return false
	}
	e.Status = uint32(status)
	return true
}

// bytesOf gives n bytes, one from each word, and past the last word their position modulo 251.
func bytesOf(words []uint32, n int) []byte {
	array := &model.Type{Kind: model.FixedArray, Item: &model.Type{Basic: model.Byte}, MaxNumber: uint32(n)}
	return protocol.Build([]model.Field{{Type: array}}, words)[0].Bytes()
}

func (p *probe) keepState(in protocol.Instruction, e *protocol.Entry) bool {
	switch in.Kind {
	case protocol.Mark:
		e.ID = in.A
	case protocol.Hold:
		_, status := p.c.RequestSync(protocol.GateOperation, model.Uint(uint64(p.number)))
		e.Status = uint32(status)
	case protocol.Replay:
		for _, first := range p.first {
			p.send(first)
		}
	case protocol.SetContext:
		p.context = in.A
	case protocol.SetWarm:
		_, kept := p.warm()
		p.setWarm(slices.Repeat([]uint32{in.A}, protocol.WarmWords), kept)
	case protocol.Keep:
		if len(in.Values) > protocol.MaxHookWords {
			return false
		}
		e.SetValues(p.keep(in.Values)...)
	case protocol.SaveWarm:
		p.c.SaveWarmStartContext()
	case protocol.Contexts:
		e.SetValues(p.contexts()...)
	default:
		return false
	}
	return true
}
