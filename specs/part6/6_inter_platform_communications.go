package part6

import (
	. "ecoaconf/specs/internal/bench"
)

// P6-6-01 is cited by the spec of each field that has reserved values.
var _ = Clause("P6-6",
	Requirement("P6-6-02", "logs a discard for a reserved value", func(t *Bench) {
		t.Expect(reservedValues(t.Peers[0])).To(BeLogged())
	}).In(Invalid),

	Requirement("P6-6-03", "keeps working after undefined input", func(t *Bench) {
		t.Expect(t.UndefinedInput()).To(BeSurvived())
	}).In(Disruptive),
)

// reservedValues gives a message for each field of the header, a status and a service's state that has reserved values.
func reservedValues(peer *Peer) []Stimulus {
	request := AvailabilityQuestion.Message
	stimuli := []Stimulus{withDomain(5).Of(request), withNanoseconds(1e9).Of(request), withMessageID(10).Of(request), withStatus(2).Of(peer.StatusMessage(true))}
	if len(peer.Provides) > 0 {
		states := peer.Availability()
		states.Payload[len(states.Payload)-1] = 2
		stimuli = append(stimuli, Stimulus{Message: states, Note: "with availability state 2"})
	}
	return stimuli
}
