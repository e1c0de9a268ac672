package scenario

import (
	"math/rand/v2"
	"slices"
	"time"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/oracle"
	"ecoaconf/specs/internal/probing"
)

// generator writes a scenario before any of it is played, so that a seed gives the same steps on every target.
// It keeps no state of the platform: the oracle leaves out a step that makes no sense.
type generator struct {
	*rand.Rand
	parts      []oracle.Part
	flows      []oracle.Flow
	disruptive bool
	recovers   bool
	steps      []oracle.Step
}

// scene is an operation, and the receiver on which an episode centres.
type scene struct {
	oracle.Flow
	to oracle.End
}

func generate(seed Seed, stage oracle.Stage) []oracle.Step {
	const episodes = 2
	k := seed.kind()
	operations := k.operations
	g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), disruptive: k.disruptive, recovers: k.feature == recovery.feature}
	g.parts, g.flows = oracle.Cast(stage)
	if g.recovers {
		g.add(oracle.Step{Verb: oracle.Recover, Who: g.parts[0].Name, N: int(probing.ColdRestart)})
		g.restore()
	}
	var scenes []scene
	for range operations {
		scenes = append(scenes, g.scene())
	}
	for _, i := range g.Perm(operations * episodes) {
		from := len(g.steps)
		if g.episode(scenes[i%operations]); g.chance(20) {
			g.add(g.steps[from:]...)
		}
	}
	g.restore()
	g.add(oracle.Step{Verb: oracle.Drain})
	for _, s := range scenes {
		g.showWhole(s)
	}
	g.add(oracle.Step{Verb: oracle.Drain})
	return g.steps
}

func (g *generator) add(steps ...oracle.Step) { g.steps = append(g.steps, steps...) }

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func those[T any](all []T, are func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(one T) bool { return !are(one) })
}

func on(verb oracle.Verb, who oracle.Part) oracle.Step { return oracle.Step{Verb: verb, Who: who.Name} }

func at(verb oracle.Verb, end oracle.End, n int, flag bool) oracle.Step {
	return oracle.Step{Verb: verb, Who: end.Name, What: end.Operation, N: n, Flag: flag}
}

func offer(provider oracle.Part, available bool) oracle.Step {
	return oracle.Step{Verb: oracle.Offer, Who: provider.Name, What: provider.Services[0], Flag: available}
}

func isModule(p oracle.Part) bool { return p.Kind == model.ModuleInstance }

// scene favours what has the most ways to go wrong.
func (g *generator) scene() scene {
	weights := map[oracle.Verb]int{oracle.Send: 2, oracle.Publish: 2, oracle.Ask: 3, oracle.Arm: 6, oracle.Wait: 6}
	var lots []oracle.Flow
	for _, f := range g.flows {
		lots = append(lots, slices.Repeat([]oracle.Flow{f}, weights[f.Verb])...)
	}
	f := oneOf(g, lots...)
	return scene{f, oneOf(g, f.To...)}
}

// open starts the triggers of a scene, and makes its provider the active one.
func (g *generator) open(s scene) {
	for _, end := range append([]oracle.End{s.From}, s.To...) {
		if end.Kind > model.ModuleInstance {
			g.add(on(oracle.Revive, end.Part), on(oracle.Revive, end.Part))
		}
	}
	i := slices.IndexFunc(s.Providers, func(p oracle.Part) bool { return p.Name == s.to.Head || p.Name == s.From.Head })
	for _, j := range g.Perm(len(s.Providers)) {
		switch {
		case j == i:
			g.add(offer(s.Providers[j], true))
		case j < i && g.chance(85):
			g.add(offer(s.Providers[j], false))
		case g.chance(30):
			g.add(offer(s.Providers[j], true))
		}
	}
}

// episode disturbs an operation while it is under way, puts things right in some order, and tries it again.
func (g *generator) episode(s scene) {
	g.open(s)
	undo := g.prepare(s)
	g.traffic(s)
	for range 1 + g.IntN(3) {
		undo = append(undo, g.disturb(s)...)
		switch {
		case s.Verb == oracle.Ask && g.chance(35):
			g.add(at(oracle.Answer, s.to, g.IntN(3), false))
		case g.chance(50):
			g.traffic(s)
		default:
			if g.chance(50) {
				g.traffic(g.neighbour(s))
			}
		}
	}
	g.Shuffle(len(undo), func(i, j int) { undo[i], undo[j] = undo[j], undo[i] })
	// A module must be free before it can be revived; all else may come before that or after.
	var late []oracle.Step
	for _, step := range undo {
		switch {
		case step.Verb == oracle.Restore:
			g.add(step)
		case step.Verb == oracle.Revive:
			late = slices.Insert(late, 0, step)
		case step.Verb != oracle.Release && g.chance(50):
			late = append(late, step)
		default:
			g.add(step)
		}
	}
	g.add(late...)
	g.traffic(s)
	g.add(at(oracle.Answer, s.to, 0, true), oracle.Step{Verb: oracle.Query, Who: g.localHead(s)})
	if s.Verb == oracle.Wait && g.chance(50) {
		g.add(oracle.Step{Verb: oracle.Command, Who: s.From.Name, N: int(oneOf(g, probing.Stop, probing.Shutdown, probing.Initialize))})
	}
}

func (g *generator) localHead(s scene) string {
	if s.From.Kind == 0 {
		return those(s.To, func(e oracle.End) bool { return e.Kind != 0 })[0].Head
	}
	return s.From.Head
}

// neighbour gives another operation with the same sender or receiver.
func (g *generator) neighbour(s scene) scene {
	f := oneOf(g, those(g.flows, func(f oracle.Flow) bool {
		return f.From.Name == s.From.Name || slices.ContainsFunc(f.To, func(e oracle.End) bool { return e.Name == s.to.Name })
	})...)
	if i := slices.IndexFunc(f.To, func(e oracle.End) bool { return e.Name == s.to.Name }); i >= 0 {
		return scene{f, f.To[i]}
	}
	return scene{f, oneOf(g, f.To...)}
}

// prepare makes something pile up, and gives the steps that end that.
func (g *generator) prepare(s scene) (undo []oracle.Step) {
	if s.Verb == oracle.Ask {
		undo = append(undo, at(oracle.Answer, s.to, g.IntN(3), g.chance(60)))
		if g.chance(60) {
			g.add(at(oracle.Defer, s.to, 0, false))
			undo = append(undo, at(oracle.Defer, s.to, 0, true))
		}
	}
	if end := oneOf(g, s.From, s.to); s.Verb == oracle.Publish && isModule(end.Part) && g.chance(50) {
		g.add(at(oracle.Publish, s.From, 1, false), at(oracle.Open, end, 1+g.IntN(end.Limit+1), false))
		undo = append(undo, at(oracle.Close, end, 0, g.chance(50)))
	}
	if g.chance(55) {
		undo = append(undo, g.hold(s.to.Part)...)
	}
	return undo
}

func (g *generator) hold(p oracle.Part) (undo []oracle.Step) {
	if !isModule(p) {
		return nil
	}
	fatal := g.disruptive && g.chance(35)
	g.add(oracle.Step{Verb: oracle.Hold, Who: p.Name, Flag: fatal})
	return []oracle.Step{on(oracle.Release, p), on(oracle.Revive, p), on(oracle.Revive, p)}
}

// The times are set against the periods, timeouts and bounds that the features declare.
const (
	moment    = 80 * time.Millisecond
	pastBrief = 260 * time.Millisecond
	longDelay = 200 * time.Millisecond
)

// mostAtOnce leaves links of the default size unfilled: the features have small ones to fill.
const mostAtOnce = 3

func (g *generator) traffic(s scene) {
	limit := min(max(1, s.to.Room), mostAtOnce)
	if s.Verb == oracle.Ask {
		limit = max(1, oneOf(g, s.to.Room, s.From.Limit))
	}
	g.burst(s, oneOf(g, 1, 1, limit, limit+1), g.chance(25))
}

func (g *generator) burst(s scene, n int, same bool) {
	step := at(s.Verb, s.From, n, same)
	switch s.Verb {
	case oracle.Wait:
		step.Time = moment
	case oracle.Arm:
		step.Time = oneOf(g, longDelay, longDelay, longDelay, longDelay/3, 2*time.Millisecond, 2*longDelay)
	default:
	}
	if g.add(step); s.From.Kind == 0 {
		g.add(slices.Repeat([]oracle.Step{step}, n-1)...)
	}
	if s.Verb == oracle.Publish {
		g.readAll(s)
	}
}

func (g *generator) readAll(s scene) {
	for _, reader := range those(s.To, func(e oracle.End) bool { return isModule(e.Part) }) {
		g.add(at(oracle.Read, reader, 1, false))
	}
}

// disturb adds one disturbance, and gives the steps that put it right.
func (g *generator) disturb(s scene) (undo []oracle.Step) {
	who := oneOf(g, s.to.Part, s.to.Part, s.From.Part, s.From.Part, s.To[0].Part, oneOf(g, g.parts...))
	falling := those(g.parts, func(p oracle.Part) bool { return p.Falls })
	for {
		switch n := g.IntN(20); {
		case g.recovers && n < 11:
			return g.recover()
		case g.disruptive && n < 4 && isModule(who):
			g.add(oracle.Step{Verb: oracle.Raise, Who: who.Name, Flag: g.chance(80)}, oracle.Step{Verb: oracle.Query, Who: who.Head})
			return []oracle.Step{on(oracle.Revive, who), on(oracle.Revive, who)}
		case g.disruptive && n == 4 && s.Verb == oracle.Ask:
			g.add(at(oracle.Answer, s.to, 0, false), on(oracle.Repeat, s.to.Part))
		case n < 8 && who.Name != who.Head:
			command := oneOf(g, probing.Stop, probing.Stop, probing.Shutdown, probing.Shutdown, probing.Shutdown, probing.Initialize, probing.Initialize, probing.Start)
			g.add(oracle.Step{Verb: oracle.Command, Who: who.Name, N: int(command)})
			return []oracle.Step{on(oracle.Revive, who), on(oracle.Revive, who)}
		case n < 8:
			who = oneOf(g, g.parts...)
			continue
		case n < 12 && len(s.Providers) > 0:
			provider := oneOf(g, append(those(s.Providers, func(p oracle.Part) bool { return p.Name == s.to.Head || p.Name == s.From.Head }), oneOf(g, s.Providers...))...)
			change := offer(provider, g.chance(20))
			change.N = 1 // also to the state that it has
			if g.add(change); s.Verb == oracle.Publish {
				g.readAll(s)
			}
			return []oracle.Step{offer(provider, true)}
		case n < 12 && s.Verb == oracle.Arm:
			g.resets(s)
		case n >= 12 && (n < 14 || n == 19) && len(falling) > 0:
			g.add(on(oracle.Turn, falling[0]))
			return []oracle.Step{{Verb: oracle.Turn, Who: falling[0].Name, Flag: true}}
		case n >= 14 && n < 16:
			return g.hold(oneOf(g, s.From.Part, who))
		case n >= 16 && n < 19 && (s.From.Operation == "brief" || s.Verb == oracle.Arm || s.Verb == oracle.Wait):
			g.add(oracle.Step{Verb: oracle.Wait, Time: pastBrief})
		case n >= 16 && s.Verb == oracle.Ask:
			g.add(at(oracle.Answer, s.to, g.IntN(3), false))
		default:
			continue
		}
		return nil
	}
}

func (g *generator) resets(s scene) {
	if resets := those(g.flows, func(f oracle.Flow) bool { return f.Verb == oracle.Send && f.To[0].Name == s.To[0].Name }); len(resets) > 0 {
		g.add(at(oracle.Send, oneOf(g, resets...).From, 1, false))
	}
}

// recover has the Fault Handler act once or twice, with contexts to lose or keep and with every trigger running.
func (g *generator) recover() (undo []oracle.Step) {
	heads := those(g.parts, func(p oracle.Part) bool { return p.Apart && p.Name == p.Head })
	head := oneOf(g, heads[0], oneOf(g, heads...))
	for _, p := range those(g.parts, func(p oracle.Part) bool { return p.Kind != 0 }) {
		switch {
		case isModule(p) && g.chance(60):
			g.add(oracle.Step{Verb: oracle.Keep, Who: p.Name, Flag: g.chance(70)})
		case !isModule(p) && g.chance(60):
			g.add(on(oracle.Revive, p), on(oracle.Revive, p))
		}
		if p.Apart && p.Name != p.Head {
			undo = append(undo, on(oracle.Revive, p), on(oracle.Revive, p))
		}
	}
	if g.chance(20) {
		g.add(oracle.Step{Verb: oracle.Raise, Who: head.Name, Flag: true})
	}
	for range 1 + g.IntN(2) {
		action := oneOf(g, probing.WarmRestart, probing.WarmRestart, probing.WarmRestart, probing.ColdRestart, probing.ShutdownAction)
		g.add(oracle.Step{Verb: oracle.Recover, Who: head.Name, N: int(action), Flag: g.chance(40)})
	}
	if g.chance(50) {
		g.add(oracle.Step{Verb: oracle.Wait, Who: head.Name, Time: moment})
	}
	for _, p := range heads {
		g.add(oracle.Step{Verb: oracle.Query, Who: p.Name})
		if undo = append(undo, on(oracle.Restore, p)); len(p.Services) > 0 {
			undo = append(undo, offer(p, true))
		}
	}
	return undo
}

// restore ends every disturbance.
func (g *generator) restore() {
	for _, verb := range []oracle.Verb{oracle.Release, oracle.Restore, oracle.Revive, oracle.Revive, oracle.Turn, oracle.Answer, oracle.Answer, oracle.Close} {
		for _, p := range g.parts {
			switch {
			case verb == oracle.Turn && !p.Falls, verb == oracle.Restore && !p.Apart, verb == oracle.Restore && p.Name != p.Head:
			case verb == oracle.Revive && p.Kind == model.TriggerInstance:
			default:
				g.add(oracle.Step{Verb: verb, Who: p.Name, Flag: verb != oracle.Close})
			}
		}
	}
}

// showWhole fills each capacity of an operation, and tries one more.
func (g *generator) showWhole(s scene) {
	g.open(s)
	switch s.Verb {
	case oracle.Ask:
		g.add(at(oracle.Defer, s.to, 0, false))
		g.burst(s, max(s.From.Limit, s.to.Limit)+1, false)
		g.add(at(oracle.Answer, s.to, 0, true), at(oracle.Defer, s.to, 0, true), at(oracle.Answer, s.to, 0, true))
	case oracle.Publish:
		for _, end := range those([]oracle.End{s.From, s.to}, func(e oracle.End) bool { return isModule(e.Part) }) {
			g.add(at(oracle.Publish, s.From, 1, true), at(oracle.Open, end, end.Limit+1, false), at(oracle.Close, end, 0, false))
		}
	case oracle.Arm:
		g.add(oracle.Step{Verb: oracle.Arm, Who: s.From.Name, What: s.From.Operation, N: s.To[0].Room + 1, Time: longDelay}, oracle.Step{Verb: oracle.Drain})
		return
	default:
	}
	receivers, room := those(s.To, func(e oracle.End) bool { return isModule(e.Part) && (s.Verb != oracle.Ask || e.Name == s.to.Name) }), 1
	for _, e := range receivers {
		g.add(on(oracle.Hold, e.Part))
		room = max(room, min(e.Room, mostAtOnce))
	}
	g.burst(s, room+1, false)
	for _, e := range receivers {
		g.add(on(oracle.Release, e.Part))
	}
	if g.add(at(oracle.Answer, s.to, 0, true)); s.Verb == oracle.Wait {
		g.add(oracle.Step{Verb: oracle.Command, Who: s.From.Name, N: int(probing.Shutdown)})
	}
}
