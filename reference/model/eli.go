package model

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"ecoaconf/internal/text/printable"
)

// IDMapFile gives the path of the ID map, or "" if there is none. It fails where there are several to choose from.
func (p *Project) IDMapFile() (string, error) {
	if p.IDs == nil && strings.Contains(p.noIDs, "more than one") {
		return "", errors.New(printable.Line(p.noIDs))
	}
	return p.idsPos.File, nil
}

// ForELI finds a platform, or says all that the project lacks to exchange ELI messages with it over UDP.
func (p *Project) ForELI(name string) (*Platform, error) {
	platform := p.Platform(name)
	if platform == nil {
		names := make([]string, len(p.Platforms))
		for i, other := range p.Platforms {
			names[i] = other.Name
		}
		return nil, fmt.Errorf("the project has no platform %q; its platforms are %s", name, strings.Join(names, ", "))
	}
	var absent []error
	if p.noBinding != "" && platform.Binding == nil {
		absent = append(absent, errors.New(printable.Line(p.noBinding)))
	}
	if p.IDs == nil {
		absent = append(absent, errors.New(printable.Line(cmp.Or(p.noIDs, "the project has no ID map"))))
	}
	if len(absent) > 0 {
		return nil, errors.Join(absent...)
	}
	var r reporter
	bound := func(platform *Platform) {
		if platform.Binding == nil {
			r.errorf(platform.Pos, "binding-missing", "the UDP binding has no entry for the platform %s", platform.Name)
		}
	}
	bound(platform)
	for _, w := range p.Wires {
		from, to := p.Deployment.PlatformOf(w.Requirer), p.Deployment.PlatformOf(w.Service.Component)
		if from == nil || to == nil || from == to || from != platform && to != platform {
			continue
		}
		bound(from)
		bound(to)
		if !w.Service.HasEUID {
			r.errorf(p.idsPos, "euid-missing", "the ID map has no key %q, for a service that is used from another platform", w.Service.Key())
		}
		for _, op := range w.Operations {
			if !op.HasEUID {
				r.errorf(p.idsPos, "euid-missing", "the ID map has no key %q, for an operation between %s and %s", op.Key, from.Name, to.Name)
			}
		}
	}
	if errs := r.sorted(SeverityError); len(errs) > 0 {
		return nil, Diagnostics(errs)
	}
	return platform, nil
}
