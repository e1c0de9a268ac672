package due

import (
	"slices"

	"ecoaconf/reference/model"
)

// Services gives the services whose states a request for all is due, from the wires to the requester.
func Services(wires []*model.Wire) []*model.Service {
	var found []*model.Service
	for _, wire := range wires {
		if !slices.Contains(found, wire.Service) {
			found = append(found, wire.Service)
		}
	}
	return found
}

// Data gives the versioned data that a pull for all is due, from the wires to the puller.
func Data(wires []*model.Wire) []*model.WireOperation {
	var found []*model.WireOperation
	for _, wire := range wires {
		for _, op := range wire.Operations {
			if op.Operation.Mechanism == model.VersionedData {
				found = append(found, op)
			}
		}
	}
	return found
}

// Provided gives every service that a component of a platform provides, wired or not.
func Provided(project *model.Project, platform *model.Platform) []*model.Service {
	var found []*model.Service
	for _, component := range project.Components {
		if project.Deployment.PlatformOf(component) == platform {
			found = append(found, component.Services...)
		}
	}
	return found
}

// HasData reports whether any of those services has versioned data.
func HasData(project *model.Project, platform *model.Platform) bool {
	return slices.ContainsFunc(Provided(project, platform), func(s *model.Service) bool {
		return slices.ContainsFunc(s.Port.Definition.Operations, func(op *model.ServiceOperation) bool { return op.Mechanism == model.VersionedData })
	})
}
