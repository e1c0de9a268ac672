package capture

// A run writes these comments on the packets of its capture, so that a reader learns what the live
// checks knew and the traffic does not show. Several on one packet are joined by CommentSeparator.
// Each takes effect before its packet is judged, in the order in which they are written.
const (
	CommentSeparator = "; "

	// CommentSent is on each datagram that the suite sent. Some of those are invalid on purpose.
	CommentSent = "ecoaconf: sent by the suite"
	// CommentIgnored is on a datagram that the run took to be a third party's, and did not judge.
	// One with neither this nor CommentSent was judged as the platform's, whatever ID its header has.
	CommentIgnored = "ecoaconf: not from the platform under test"
	// CommentRestart is on the first packet after the platform was restarted.
	CommentRestart = "ecoaconf: first after a restart"

	// CommentPlatform is on the first packet, followed by the name of the platform under test.
	CommentPlatform = "ecoaconf: the platform under test is "
	// CommentLogicalID is on the first packet, once for each ELI logical platform ID that the user gave.
	// It is followed by NAME=ID, in decimal.
	CommentLogicalID = "ecoaconf: logical platform ID "
	// CommentMayLoad says that the platform's Fault Handler is told to load a deployment, which the platform
	// may report until it restarts. It is written once for each of the deployment's EUIDs, which follows as 0x1f.
	CommentMayLoad = "ecoaconf: may load deployment "
)
