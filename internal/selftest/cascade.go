package selftest

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs/catalog"
)

// cascade is what a run of the whole catalogue shows of a fault.
type cascade struct {
	effects Effects
	rows    map[string]results.Requirement // of the effects
	repeats map[string]string              // what became of the unrepeated
}

// runWhole judges the mutant on the whole catalogue, and then runs the repeat command of each failure.
func (t *trial) runWhole(ctx context.Context) error {
	whole, err := t.judged(ctx, nil)
	if err != nil {
		return err
	}
	c := &cascade{effects: Effects{}, rows: map[string]results.Requirement{}, repeats: map[string]string{}}
	add := func(effect Effect, row results.Requirement) {
		c.effects[effect], c.rows[row.ID] = append(c.effects[effect], row.ID), row
	}
	for _, row := range whole.rows {
		switch broken := slices.Contains(t.Breaks, row.ID); {
		case row.Verdict == results.Inconclusive:
			add(Blocks, row)
		case row.Verdict == results.Fail && !broken:
			add(Fails, row)
		case row.Verdict != results.Fail && broken:
			add(Misses, row)
		}
		if row.Verdict != results.Fail {
			continue
		}
		_, list, _ := strings.Cut(row.Repeat, " --only ")
		list, _, _ = strings.Cut(list, " ")
		again, err := t.judged(ctx, strings.Split(list, ","))
		if err != nil {
			return fmt.Errorf("the repeat command of %s: %w", row.ID, err)
		}
		if second := again.row(row.ID); second.Verdict != results.Fail {
			add(Unrepeated, row)
			c.repeats[row.ID] = fmt.Sprintf("--only %s gave %s", list, verdictOf(second))
		}
	}
	t.whole = c
	return nil
}

// pinnable leaves out what a rough platform states for itself.
func (t *trial) pinnable() Effects {
	if t.rough == nil {
		return t.whole.effects
	}
	if ids := t.whole.effects[Unrepeated]; len(ids) > 0 {
		return Effects{Unrepeated: ids}
	}
	return nil
}

// tell words one effect.
func (c *cascade) tell(effect Effect, id string) string {
	switch row := c.rows[id]; effect {
	case Misses:
		return fmt.Sprintf("misses %s, which in a whole run gave %s", id, verdictOf(row))
	case Unrepeated:
		return fmt.Sprintf("fails %s in a whole run (%s), but %s", id, row.Reason, c.repeats[id])
	default:
		return fmt.Sprintf("%s %s: %s", effect, id, row.Reason)
	}
}

// drift says how the trial's effects differ from its pin.
func (t *trial) drift(pins Pins) (problems []string) {
	now, pin := t.pinnable(), pins[nameOf(t.Mutant)]
	for _, effect := range allEffects {
		for _, id := range now[effect] {
			if !slices.Contains(pin[effect], id) {
				problems = append(problems, "it newly "+t.whole.tell(effect, id))
			}
		}
		for _, id := range pin[effect] {
			if !slices.Contains(now[effect], id) {
				problems = append(problems, fmt.Sprintf("its pin has %q, which no longer holds", string(effect)+" "+id))
			}
		}
	}
	return problems
}

// account words all of the trial's effects.
func (c *cascade) account() (lines []string) {
	for _, effect := range allEffects {
		for _, id := range c.effects[effect] {
			lines = append(lines, c.tell(effect, id))
		}
	}
	return lines
}

func judgeRough(t *trial, pins Pins) Result {
	result := Result{Name: t.Name, Original: t.Original, Outcome: Judged}
	switch {
	case t.notRun != "":
		result.Outcome, result.Problems = NotRun, []string{t.notRun}
		return result
	case t.whole == nil:
		result.Outcome, result.Problems = Misjudged, []string{t.broken}
		return result
	}
	c := t.whole
	result.Effects, result.account = c.effects, c.account()
	for _, id := range t.Breaks {
		if row, odd := c.rows[id]; odd && row.Verdict != results.Fail {
			result.Problems = append(result.Problems, fmt.Sprintf("%s must fail, and gave %s", id, verdictOf(row)))
		} else if _, known := catalog.Find(id); !known {
			result.Problems = append(result.Problems, id+" must fail, and is no requirement")
		}
	}
	for _, id := range c.effects[Fails] {
		if !slices.ContainsFunc(t.rough.Parts, func(part faults.Mutant) bool {
			return slices.Contains(part.Breaks, id) || slices.Contains(pins[nameOf(part)][Fails], id)
		}) {
			result.Problems = append(result.Problems, fmt.Sprintf("%s fails, as it does with none of its faults alone: %s", id, c.rows[id].Reason))
		}
	}
	if blocked := c.effects[Blocks]; len(blocked) > t.rough.MostInconclusive {
		result.Problems = append(result.Problems, fmt.Sprintf("%d requirements are inconclusive, and at most %d may be", len(blocked), t.rough.MostInconclusive))
		for _, id := range blocked {
			result.Problems = append(result.Problems, "it "+c.tell(Blocks, id))
		}
	}
	if result.Problems = append(result.Problems, t.drift(pins)...); len(result.Problems) > 0 {
		result.Outcome = Misjudged
	}
	return result
}
