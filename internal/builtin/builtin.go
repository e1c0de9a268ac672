// Package builtin is the project and the platform that the suite judges when it is given no other.
package builtin

import (
	"fmt"
	"net/netip"

	"ecoaconf/fixtures"
	"ecoaconf/internal/inprocess"
	"ecoaconf/reference/model"
)

// Platform is the platform that the reference runs.
const Platform = "Alpha"

// Project loads the project afresh.
func Project() (*model.Project, error) { return fixtures.Survey() }

// API describes the reference, reached through its API.
func API() inprocess.Options {
	return inprocess.Options{Name: "the reference, through its API", Project: Project, Platform: Platform, Modules: Modules()}
}

// OnLoopback loads the project with its platforms, in their order, at these ports of 127.0.0.1.
func OnLoopback(ports []uint) (*model.Project, error) {
	project, err := Project()
	if err != nil {
		return nil, err
	}
	if len(ports) != len(project.Platforms) {
		return nil, fmt.Errorf("the built-in project needs %d ports, not %d", len(project.Platforms), len(ports))
	}
	for i, p := range project.Platforms {
		if p.Binding.Address, err = netip.ParseAddrPort(fmt.Sprintf("127.0.0.1:%d", ports[i])); err != nil {
			return nil, err
		}
	}
	return project, nil
}
