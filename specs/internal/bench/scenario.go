package bench

// Attempt plays a generated scenario once. Its outcome decides nothing. died says that the target stopped.
func (b *Bench) Attempt(s Spec) (o Outcome, died bool) {
	o = b.once(s, retry{})
	return o, o.death != nil
}

// Confirm weighs a generated scenario as Run does a written spec, but lets no other spec lean on its pass.
func (b *Bench) Confirm(s Spec) Outcome { return b.decide(s) }

// RestartsFreely reports whether the target may be restarted just to make sure.
func (b *Bench) RestartsFreely() bool { return b.restartsFreely() }

// Sluggish reports whether the target is so slow that the suite spares it what messages it can.
func (b *Bench) Sluggish() bool { return b.sluggish() }

// Messages gives all that the target has sent since a mark, the control service aside.
func (b *Bench) Messages(mark Mark) []*Seen { return b.attempt.seen[mark:] }

// LastStimulus gives that in words.
func (b *Bench) LastStimulus() string { return b.lastStimulus }
