package target

import "fmt"

// NoAnswer is the error of a run whose platform never answered.
type NoAnswer struct {
	Platform, Where string
	// Heard says in a sentence what came from it.
	Heard string
	// Cause, if known, takes the place of the usual guesses.
	Cause string
}

func (e *NoAnswer) Error() string {
	fact := fmt.Sprintf("no answer from platform %s at %s\n%s", e.Platform, e.Where, e.Heard)
	if e.Cause != "" {
		return fact + "\n" + e.Cause
	}
	return fact + ` The suite can hear itself, so the likely causes are:
  - the platform is not running, or has not finished loading
  - it listens on another interface (name it with --interface), address or port than the UDP binding gives
  - it was built with another UDP binding, or sends its multicast with loopback off or out of another interface
  - a firewall or a switch drops UDP multicast between the two machines`
}
