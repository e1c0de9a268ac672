// Package model resolves the XML of an ECOA project (metamodel 1.13.1) into one model.
// Everything in it knows the file and line that declared it. Treat a loaded model as read-only.
package model

import (
	"io/fs"
	"net/netip"
)

// Pos is a place in a file. Line and Column count from 1, and are 0 when unknown.
type Pos struct {
	File         string
	Line, Column int
}

// Project is a whole resolved project. Its slices are in a fixed order.
type Project struct {
	Name            string
	Files           fs.FS // holds the files that PinfoFiles name
	Libraries       []*Library
	Services        []*ServiceDefinition
	ComponentTypes  []*ComponentType
	Implementations []*Implementation

	// Components and Wires are the final assembly, with composites flattened.
	Components []*Component
	Wires      []*Wire

	Platforms []*Platform
	// Deployment is the one in force. Deployments holds it and the others for the same
	// assembly and logical system, to which a platform may be asked to change.
	Deployment  *Deployment
	Deployments []*Deployment

	// IDs is the ID map, by key; nil when the project has none.
	IDs map[string]EUID

	// Warnings holds what is odd about the project but did not stop it from loading.
	Warnings []Diagnostic

	noIDs, noBinding string // why there is none
	idsPos           Pos
	digested         []digested
}

// EUID identifies a deployment, a service or an operation on a wire (Part 6 6.1.1.2).
type EUID uint32

// Component is a component instance of the final assembly.
type Component struct {
	Pos            Pos
	Name           string
	Type           *ComponentType
	Implementation *Implementation
	Modules        []*Module  // one for each of Implementation.Instances, in that order
	Services       []*Service // one for each of Type.Services, in that order
}

// Module is a module, trigger or dynamic trigger of one component instance.
type Module struct {
	Component  *Component
	Instance   *Instance
	Properties map[string]Value  // with references followed
	PinfoFiles map[string]string // by PINFO name: a path in Project.Files, which need not exist
}

// Service is a service that a component instance provides.
type Service struct {
	Component *Component
	Port      *Port
	EUID      EUID
	HasEUID   bool
}

// Wire joins a required service to a provided one (Part 3 10.2.1).
type Wire struct {
	Pos                  Pos
	Requirer             *Component
	Reference            *Port
	Service              *Service
	Rank                 int
	AllEventsMulticasted bool
	Operations           []*WireOperation // one for each operation of the service definition, in that order
}

// WireOperation is one operation on one wire: what a service message's ID stands for.
type WireOperation struct {
	Wire      *Wire
	Operation *ServiceOperation
	Key       string // "requirer/reference:provider/service:operation"
	EUID      EUID
	HasEUID   bool // always true on the wires that leave a platform which ForELI accepts
}

// Platform is a logical computing platform, or a further platform that the UDP binding names.
type Platform struct {
	Pos     Pos
	Name    string
	Nodes   []*Node
	Binding *Binding // nil when the UDP binding does not name it
}

// Node is a logical computing node.
type Node struct {
	Pos      Pos
	Name     string
	Platform *Platform
}

// Binding is a platform's entry in the UDP binding (Part 6 A.1).
type Binding struct {
	Pos         Pos
	PlatformID  uint8
	MaxChannels int
	Address     netip.AddrPort // multicast or unicast
}

// Deployment places modules in protection domains, and those on nodes.
type Deployment struct {
	Pos  Pos
	Name string // the file's name without its suffix
	// EUIDs holds the ID map's values for the name without and with the file's suffix,
	// since the standard does not say which is the key. It is empty when the map has neither.
	EUIDs             []EUID
	ProtectionDomains []*ProtectionDomain
	Placements        map[*Module]*Placement
	// NotificationMaxNumber bounds the notifications that wait for a module, by platform.
	NotificationMaxNumber map[*Platform]int
}

// ProtectionDomain is one executable.
type ProtectionDomain struct {
	Pos     Pos
	Name    string
	Node    *Node
	Modules []*Module
}

// Placement is how a deployment runs one module.
type Placement struct {
	Pos       Pos
	Domain    *ProtectionDomain
	Priority  int
	LogLevels LogLevels // with the component's policy and the default applied
}

// LogLevels is the set of maskable log levels that are enabled (Part 4 11.5).
type LogLevels struct{ Trace, Debug, Info, Warning bool }

// Platform finds a platform by name, or nil.
func (p *Project) Platform(name string) *Platform {
	for _, platform := range p.Platforms {
		if platform.Name == name {
			return platform
		}
	}
	return nil
}

// Component finds a component instance by name, or nil.
func (p *Project) Component(name string) *Component {
	for _, c := range p.Components {
		if c.Name == name {
			return c
		}
	}
	return nil
}

// PlatformOf gives the platform that runs a component, or nil if it is not deployed.
// A component never spans platforms.
func (d *Deployment) PlatformOf(c *Component) *Platform {
	for _, m := range c.Modules {
		if placement := d.Placements[m]; placement != nil {
			return placement.Domain.Node.Platform
		}
	}
	return nil
}

// Key is the service's key in the ID map.
func (s *Service) Key() string { return s.Component.Name + "/" + s.Port.Name }
