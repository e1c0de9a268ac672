package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
)

// maxComparisons bounds the search for a misspelt key or platform, which is quadratic.
const maxComparisons = 20000

// remoteWires lists the wires that join two platforms in a deployment.
func (p *Project) remoteWires(d *Deployment) []*Wire {
	homes := make(map[*Component]*Platform, len(p.Components))
	for _, c := range p.Components {
		for _, m := range c.Modules {
			if at := d.Placements[m]; at != nil && at.Domain.Node != nil {
				homes[c] = at.Domain.Node.Platform
				break
			}
		}
	}
	var wires []*Wire
	for _, w := range p.Wires {
		if from, to := homes[w.Requirer], homes[w.Service.Component]; from != nil && to != nil && from != to {
			wires = append(wires, w)
		}
	}
	return wires
}

// neededKey is a key that the ID map lacks.
type neededKey struct {
	key, rule string
	user      string // what needs it; keys of one user share a message
}

// checkIDs sees that the ID map has a key for all that crosses between platforms, and for nothing unknown.
func (l *loader) checkIDs(deployments []*document) {
	needed := l.missingKeys(deployments)
	if l.project.IDs == nil {
		if len(needed) > 0 && !l.incomplete[idsFile] && strings.Contains(l.project.noIDs, "has no") {
			l.warnf(l.project.Deployment.Pos, "ids-missing", "wires join platforms, but the project has no ID map; \"ecoaconf ids\" writes one")
		}
		return
	}
	if l.idKeys.partial {
		return
	}
	stale := l.staleKeys()
	search := len(stale)*len(needed) <= maxComparisons
	var users []neededKey
	keys := map[string][]string{}
	for _, n := range needed {
		if search {
			if near := misspelt(n.key, stale); near != "" {
				rule := strings.Replace(n.rule, "euid-missing", "euid-key", 1)
				l.idKeys.entries[near].at.attr("key").breachf(rule, "the ID map has no key for %s; for %q, did you mean %q?", n.user, near, n.key)
				stale = slices.DeleteFunc(stale, func(key string) bool { return key == near })
				continue
			}
		}
		if keys[n.user] == nil {
			users = append(users, n)
		}
		keys[n.user] = append(keys[n.user], n.key)
	}
	for _, n := range users {
		l.breachf(l.project.idsPos, n.rule, `the ID map has no key "%s", for %s`, strings.Join(keys[n.user], `", "`), n.user)
	}
	// What did not load, or belongs to another assembly, may be what a key stands for.
	if !l.unusable && len(deployments) == len(l.documents[deploymentFile]) && len(deployments) > 0 {
		l.reportStale(stale)
	}
}

// reportStale gives one warning for the keys of one wire.
func (l *loader) reportStale(keys []string) {
	groups := map[string][]node{}
	for _, key := range keys {
		group := key
		if strings.Count(key, ":") == 2 {
			group = key[:strings.LastIndexByte(key, ':')+1]
		}
		groups[group] = append(groups[group], l.idKeys.entries[key].at)
	}
	for _, group := range groups {
		key := slices.MinFunc(group, func(a, b node) int { return cmp.Compare(a.Pos.Line, b.Pos.Line) }).attr("key")
		more := ""
		if len(group) > 1 {
			more = fmt.Sprintf(", nor do %d more for the same wire", len(group)-1)
		}
		key.warnf("euid-stale", "the key %q names no deployment, provided service or wired operation%s", key.text, more)
	}
}

// misspelt finds the stale key that was probably meant as a missing one.
func misspelt(key string, stale []string) string {
	if near := suggest.Nearest(key, stale); near != "" {
		return near
	}
	letters := strings.NewReplacer("/", "", ":", "", ".", "", " ", "", "\\", "")
	for _, s := range stale {
		if letters.Replace(s) == letters.Replace(key) {
			return s
		}
	}
	return ""
}

func (l *loader) missingKeys(deployments []*document) []neededKey {
	var needed []neededKey
	has := func(key string) bool { _, ok := l.idKeys.get(key); return ok }
	wires, services := map[*Wire]bool{}, map[*Service]bool{}
	for i, d := range l.project.Deployments {
		remote := l.project.remoteWires(d)
		if len(remote) > 0 && !slices.ContainsFunc(deploymentKeys(deployments[i]), has) {
			needed = append(needed, neededKey{d.Name, "euid-deployment", "the deployment " + d.Name})
		}
		for _, w := range remote {
			if wires[w] {
				continue
			}
			if key := w.Service.Key(); !services[w.Service] && !has(key) {
				needed = append(needed, neededKey{key, "euid-service", "the service " + key + " that another platform uses"})
			}
			wires[w], services[w.Service] = true, true
			for _, op := range w.Operations {
				// A key whose value is wrong has had its error.
				_, swappedValid := l.project.IDs[op.swappedKey()]
				if !op.HasEUID && !has(op.Key) && (swappedValid || !has(op.swappedKey())) {
					needed = append(needed, neededKey{op.Key, "euid-missing", "the wire between platforms at " + w.Pos.String()})
				}
			}
		}
	}
	return needed
}

func (l *loader) staleKeys() []string {
	stale := maps.Clone(l.idKeys.entries)
	for _, doc := range l.documents[deploymentFile] {
		// Some platforms also give the assembly an EUID.
		for _, key := range append(deploymentKeys(doc), doc.root.attr("finalAssembly").text) {
			delete(stale, key)
		}
	}
	for _, c := range l.project.Components {
		for _, s := range c.Services {
			delete(stale, s.Key())
		}
	}
	for _, w := range l.project.Wires {
		for _, op := range w.Operations {
			delete(stale, op.Key)
			delete(stale, op.swappedKey())
		}
	}
	return slices.Sorted(maps.Keys(stale))
}

// checkBound sees that the UDP binding has each platform that exchanges messages.
// unknown holds the names of its entries that the logical system lacks.
func (l *loader) checkBound(root node, unknown []attribute) {
	needed := map[*Platform]bool{}
	for _, d := range l.project.Deployments {
		ends := map[*Component]bool{}
		for _, w := range l.project.remoteWires(d) {
			ends[w.Requirer], ends[w.Service.Component] = true, true
		}
		for m, at := range d.Placements {
			if ends[m.Component] && at.Domain.Node != nil {
				needed[at.Domain.Node.Platform] = true
			}
		}
	}
	unbound := slices.DeleteFunc(slices.Clone(l.project.Platforms), func(p *Platform) bool { return !needed[p] || p.Binding != nil })
	search := len(unbound)*len(unknown) <= maxComparisons
	for _, p := range unbound {
		i := -1
		if len(unbound) == 1 && len(unknown) == 1 {
			i = 0
		} else if search {
			i = slices.IndexFunc(unknown, func(a attribute) bool { return suggest.Nearest(p.Name, []string{a.text}) != "" })
		}
		if i < 0 {
			root.breachf("binding-missing", "the UDP binding has no entry for the platform %s", p.Name)
			continue
		}
		unknown[i].breachf("binding-missing", "the UDP binding has no entry for the platform %s; for %q, did you mean %[1]q?", p.Name, unknown[i].text)
		unknown = slices.Delete(unknown, i, i+1)
	}
	for _, name := range unknown {
		name.warnf("binding-platform", "the logical system has no platform %q", name.text)
	}
}
