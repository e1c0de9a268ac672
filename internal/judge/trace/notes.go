package trace

import (
	"fmt"
	"maps"
	"slices"

	"ecoaconf/internal/judge/capture"
)

// String gives the count, and where to look.
func (o occurrences) String() string {
	if o.count == 1 {
		return fmt.Sprintf("packet %d", o.first)
	}
	return fmt.Sprintf("%d packets, the first being %d", o.count, o.first)
}

// notes says what the capture holds or lacks that limits the verdicts.
func (j *judge) notes(judged []*platform, early []*expectation) []string {
	var notes []string
	note := func(o occurrences, text string) {
		if o.count > 0 {
			notes = append(notes, fmt.Sprintf("%s (%v)", text, o))
		}
	}
	if !j.known {
		notes = append(notes, "without --project, service payloads, EUIDs and answers to requests are not judged")
		if slices.ContainsFunc(j.platforms, j.internal) {
			notes = append(notes, "traffic to loopback addresses was left out, as it may be between a platform's own processes")
		}
		if len(j.platforms) >= maxPlatforms {
			notes = append(notes, fmt.Sprintf("only the first %d senders and destinations were followed", maxPlatforms))
		}
	}
	note(j.stimuli, "what the suite sent is not judged")
	note(j.other, "other UDP traffic was left out")
	if j.moved {
		note(j.elsewhere, "the run did not use the UDP binding's ports, so what came before the suite showed each port was left out")
	} else {
		note(j.elsewhere, fmt.Sprintf("ELI traffic to %v, or another address that the project's UDP binding lacks, was left out", j.elsewhereAt))
	}
	if j.strangers.count > 0 {
		notes = append(notes, j.strangerNote())
	}
	if j.unmapped.count > j.mapped.count {
		note(j.unmapped, "most service messages have an EUID that the ID map lacks: check that this is the project that ran")
	}
	note(j.cut, "messages that the snap length cut are not judged: record with a snap length of 0")
	note(j.orphans, "fragments whose beginning is not in the capture are not judged")
	note(j.gaps, "a counter is out of step, so datagrams may be missing")
	note(j.restarts, "the run restarted the platform")
	for _, p := range judged {
		note(p.reboots, p.Name+" started again, and no remark in the capture says that it was restarted: it may have rebooted")
	}
	note(j.unprompted, "answers to questions that the capture may lack are not judged as answers")
	for _, p := range judged {
		notes = append(notes, j.linkNotes(p)...)
	}
	slices.SortStableFunc(early, func(a, b *expectation) int { return a.question.packet - b.question.packet })
	for _, e := range early[:min(len(early), maxNamed)] {
		notes = append(notes, fmt.Sprintf("the capture ends less than the %v allowed for an answer after packet %d, so it is not judged that %s had sent no %s",
			j.Answer, e.question.packet, e.question.link.to.Name, e.wanted()))
	}
	return notes
}

func (j *judge) linkNotes(p *platform) (notes []string) {
	if !j.known {
		return nil
	}
	for _, l := range j.linksOf(p) {
		for _, id := range slices.Sorted(maps.Keys(l.findings)) {
			if fatal := l.findings[id].fatal; fatal != "" {
				notes = append(notes, fatal)
			}
		}
		switch {
		case l.back.first == 0 && j.target == nil:
			notes = append(notes, fmt.Sprintf("the capture holds nothing from %s to %s, so answers between them are not judged", l.to.Name, p.Name))
		case !l.greeted && l.back.first != 0:
			notes = append(notes, fmt.Sprintf("the capture starts in mid-conversation: it does not show %s UP and told that %s is, so no answer is held to be missing", p.Name, l.to.Name))
		}
	}
	return notes
}

func (j *judge) strangerNote() string {
	return fmt.Sprintf("ELI traffic from platform ID %d, or another that the project's UDP binding lacks, was left out (%v)", j.strangerID, j.strangers)
}

// nothingToJudge says why no sender was judged.
func (j *judge) nothingToJudge(stats capture.Stats) string {
	others := slices.ContainsFunc(j.platforms, func(p *platform) bool { return p.datagrams > 0 })
	switch {
	case j.Platform != "" && j.named(j.Platform) != nil && j.named(j.Platform).suite:
		return fmt.Sprintf("the suite played %s in this capture, and what it sent is not judged", j.Platform)
	case others && j.Platform != "":
		return fmt.Sprintf("the capture holds no ELI traffic from platform %s", j.Platform)
	case others:
		return "the capture holds only what the suite sent"
	case j.elsewhere.count > 0:
		return fmt.Sprintf("the capture does not fit the project: its ELI traffic goes to %v, which is not in the UDP binding (see --udp-binding)", j.elsewhereAt)
	case j.strangers.count > 0:
		return fmt.Sprintf("the capture does not fit the project: its ELI traffic comes from platform ID %d, which is not in the UDP binding (see --udp-binding)", j.strangerID)
	case stats.Snapped > 0:
		return "the capture holds no ELI traffic that can be recognised: its snap length may be too small"
	}
	return fmt.Sprintf("the capture holds no ELI traffic (packets: %d, UDP datagrams: %d)", stats.Packets, stats.Datagrams)
}
