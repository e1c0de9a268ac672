package catalog

// Rulings and reasons that the clauses of several files share.
const (
	adaFileNames         = "File names may be in any letter case."
	adaLost              = "The listing is lost: the prototype is that of Part 4, with the context first and any status last, and parameter names are free."
	cppUnderscores       = "The name has two underscores, like those of the other operations."
	eventsStampClock     = "A timestamp may follow the platform's absolute system time or its UTC (Part 4 9.4.5), and is never compared with the suite's clock."
	queuesPerLink        = "7.2 counts by operation, but 9.3 and the metamodel count by link, which the suite follows."
	requestsAnyErrorType = "The text names no error type, so any is accepted."
	requestsAnyMoment    = "NO_RESPONSE may come at once or when the timeout is up (Part 3 8.3.3)."
	requestsNoExhaustion = "no portable module can make its container unable to send"
	requestsNotRunning   = "Part 3 7.2 has the client told 'not available', but Part 4 is the later issue and has only NO_RESPONSE."
	requestsUnavailable  = "Only the outcome is judged here. That it comes ahead of the timeout is P3-11.3-13."
	timePrecision        = "The precision is left to the system, so clocks may differ by the lateness allowance."
	triggersRejection    = "Part 3 has the error logged and Part 4 has it raised to the Fault Handler; Part 4 is followed, with any error type."
	triggersTolerance    = "The standard gives no tolerance: an event may be early by as much as the clock's reading lagged when the wait began, and late by the lateness allowance."
)
