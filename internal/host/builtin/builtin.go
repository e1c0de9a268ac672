// Package builtin is the project and the platform that the suite judges when it is given no other.
package builtin

import (
	"fmt"
	"io/fs"
	"net/netip"
	"sync"
	"time"

	"ecoaconf/internal/host/inprocess"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

// Platform is the platform that the reference runs.
const Platform = probes.Target

// Project loads the project afresh.
func Project() (*model.Project, error) {
	all, err := files()
	if err != nil {
		return nil, err
	}
	return model.LoadFS(all, "probes")
}

// Load loads the kit in a folder or, with none named, the project.
func Load(kit string) (*model.Project, error) {
	if kit == "" {
		return Project()
	}
	return model.Load(kit, model.Options{})
}

var files = sync.OnceValues(func() (fs.FS, error) { return probes.Files(probes.Options{}) })

// PeerTimeout is the time without a status after which the reference takes a peer to be DOWN.
const PeerTimeout = 3 * time.Second

// API describes the reference, reached through its API.
func API() inprocess.Options {
	return inprocess.Options{Name: "the reference, through its API", Project: Project, Platform: Platform, Allowances: target.Allowances{PeerTimeout: PeerTimeout}}
}

// OnLoopback is Load, with the platforms, in their order, at these ports of 127.0.0.1.
func OnLoopback(kit string, ports []uint) (*model.Project, error) {
	project, err := Load(kit)
	if err != nil {
		return nil, err
	}
	if len(ports) != len(project.Platforms) {
		return nil, fmt.Errorf("the project needs %d ports, not %d", len(project.Platforms), len(ports))
	}
	for i, p := range project.Platforms {
		if p.Binding == nil {
			return nil, fmt.Errorf("the UDP binding does not name platform %s", p.Name)
		}
		if p.Binding.Address, err = netip.ParseAddrPort(fmt.Sprintf("127.0.0.1:%d", ports[i])); err != nil {
			return nil, err
		}
	}
	return project, nil
}
