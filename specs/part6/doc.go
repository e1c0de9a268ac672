// Package part6 holds the specs of Part 6, the ECOA Logical Interface, with its Annex A.
package part6

import "ecoaconf/reference/eli"

// Reasons for which a requirement on the form of the traffic may find nothing to judge.
const (
	noMessage        = "the platform sent no such message"
	noServicePayload = "the platform sent no service payload of that kind; --invoke may draw one"
	noLargeMessage   = "the platform sent no message of that size"
)

var (
	management  = []eli.Domain{eli.Management}
	bothDomains = []eli.Domain{eli.Management, eli.Service}
)
