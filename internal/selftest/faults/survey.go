package faults

import (
	"ecoaconf/fixtures"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// survey describes a platform of the survey project, which has no probes.
func survey(platform string) func() inprocess.Options {
	return func() inprocess.Options {
		return inprocess.Options{Project: fixtures.Survey, Platform: platform, Modules: sensorModules()}
	}
}

// sensorModules gives the Go code of the sensor. It differs from stand-ins so that the suite meets an
// unavailable service, data both published and not, a long response, a provider's event and a request.
func sensorModules() map[string]reference.Factory {
	return map[string]reference.Factory{"SensorSupervisor": sensorSupervisor, "SensorWorker": sensorWorker}
}

func sensorSupervisor(m *model.Module) reference.Module {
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

func sensorWorker(m *model.Module) reference.Module {
	standIn := reference.StandIn(m)
	return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
		switch e := entry.(type) {
		case reference.Lifecycle:
			if e == reference.Start {
				sensorPublish(c, "position", sensorPosition())
				sensorPublish(c, "level", model.Uint(0x0102))
			}
		case reference.Event:
			if e.Operation == "steer" {
				const land = 2
				c.Send("sighted", model.List(model.Uint(land), model.Bool(true), sensorPosition()))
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

// sensorPosition is a geo:Position that reads differently in the wrong byte order.
func sensorPosition() model.Value {
	return model.List(model.Uint(7), model.Float(51.5), model.Float(-1.25), model.Int(-300))
}

func sensorPublish(c reference.Container, operation string, value model.Value) {
	var h reference.DataHandle
	c.GetWriteAccess(operation, &h)
	if h.Data != nil {
		*h.Data = value
		c.PublishWriteAccess(operation, &h)
	}
}
