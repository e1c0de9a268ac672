// Package reference is an ECOA platform that hosts modules written in Go and speaks the ELI.
//
// One mutex guards all of a platform's state. Exported methods, timers and module goroutines take
// it; everything else expects it held. Module code never runs under it.
//
// # Map of the files
//
// Start with config.go and platform.go to run a platform, or with module.go and container.go to write a module.
//
// The platform and what it hosts:
//
//	config.go          what to run, and the clock, transport and logs that are handed in
//	platform.go        New, Start and Stop
//	assembly.go        this platform's share of a deployment, and its routes
//	component.go       a component instance and its ports
//	instance.go        a module, trigger or dynamic trigger instance
//	domain.go          what a module needs whose code runs in another process
//	standin.go         the code of a module that has none
//
// What a module sees (Part 4):
//
//	module.go          the entry points (10)
//	container.go       the container's operations (11)
//	property.go        properties (11.2)
//	modulelog.go       a module's log (11.5)
//	timeservice.go     the time services (11.6)
//	external.go        a driver component's external interface (12)
//	errortype.go       ECOA:error_type (9.4.12)
//	names.go           the standard's names for statuses and states
//
// The mechanisms (Part 3):
//
//	queue.go           module instance queues (7.2, 9.3)
//	event.go           events (7.3)
//	client.go          a request at its client (7.4)
//	server.go          a request at its server (7.4)
//	data.go            versioned data (7.5)
//	trigger.go         triggers (7.6)
//	dynamictrigger.go  dynamic triggers (7.7)
//	pinfo.go           reading, writing and seeking PINFO (7.10)
//	pinfo_open.go      finding a PINFO's file
//	lifecycle.go       module states and commands (8.1)
//	raise.go           errors that a module raises, and crashes (8.3)
//	fault.go           what the Fault Handler is told (8.3)
//	qos.go             the quality of service that ports declare
//	recovery.go        recovery actions (8.3)
//	warmstart.go       warm start contexts (8.4)
//	state.go           what outlives a restart
//	availability.go    service availability, and the choice of a provider (10, 11)
//
// Other platforms (Part 6):
//
//	peer.go            a peer's state, and the start-up handshake (6.3)
//	receive.go         ELI messages in
//	send.go            ELI messages out
//	management.go      platform-level management messages (6.1.2.1)
//
// Plumbing:
//
//	timer.go           calls that are due later, under the lock
//	alarm.go           many timers on one of the system's
//	byid.go            open requests by their IDs
//	values.go          copies of parameters
//	log.go             logs that a flood cannot fill
package reference
