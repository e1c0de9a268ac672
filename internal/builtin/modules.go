package builtin

import (
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Modules gives the Go code of the sensor. It differs from stand-ins so that the suite meets an
// unavailable service, data both published and not, a long response, a provider's event and a request.
func Modules() map[string]reference.Factory {
	return map[string]reference.Factory{"SensorSupervisor": supervisor, "SensorWorker": worker}
}

func supervisor(m *model.Module) reference.Module {
	standIn := reference.StandIn(m)
	return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
		standIn.Handle(withoutSpare{c}, entry)
	})
}

// withoutSpare keeps the service "spare" unavailable.
type withoutSpare struct{ reference.Container }

func (c withoutSpare) SetServiceAvailability(service string, available bool) reference.Status {
	return c.Container.SetServiceAvailability(service, available && service != "spare")
}

func worker(m *model.Module) reference.Module {
	standIn := reference.StandIn(m)
	return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
		switch e := entry.(type) {
		case reference.Lifecycle:
			if e == reference.Start {
				publish(c, "position", position())
				publish(c, "level", model.Uint(0x0102))
			}
		case reference.Event:
			if e.Operation == "steer" {
				const land = 2
				c.Send("sighted", model.List(model.Uint(land), model.Bool(true), position()))
				c.RequestSync("forecast", model.Uint(6))
			}
		case reference.Request:
			if e.Operation == "mirror" {
				c.Respond(e.Operation, e.ID, e.Inputs...)
			} else {
				standIn.Handle(c, entry)
			}
		}
	})
}

// position is a geo:Position that reads differently in the wrong byte order.
func position() model.Value {
	return model.List(model.Uint(7), model.Float(51.5), model.Float(-1.25), model.Int(-300))
}

func publish(c reference.Container, operation string, value model.Value) {
	var h reference.DataHandle
	c.GetWriteAccess(operation, &h)
	if h.Data != nil {
		*h.Data = value
		c.PublishWriteAccess(operation, &h)
	}
}
