package reference

import (
	"fmt"
	"sync"

	"ecoaconf/reference/model"
)

// assetName names an asset as model.Project.Assets does.
type assetName struct {
	kind model.AssetType
	name string
}

// subject is what a fault is about. Table 4 of Part 4 keeps each error type for some kinds of asset:
// a module stands for its component, a peer for its platform and a route for its service operation.
type subject interface {
	name() string
	asset() assetName
}

func (m *module) asset() assetName    { return m.component.asset() }
func (other *peer) asset() assetName  { return assetName{model.PlatformAsset, other.name()} }
func (r *route) asset() assetName     { return assetName{model.ServiceAsset, r.Key} }
func (r *route) name() string         { return r.Key }
func (c *component) asset() assetName { return assetName{model.ComponentAsset, c.name()} }
func (c *component) name() string     { return c.declared.Name }

// faultManagement is a platform's state for Part 3 8.3.
type faultManagement struct {
	// These cover the whole project, and only a platform with a Fault Handler ever needs them.
	assets   func() []model.Asset
	assetIDs func() map[assetName]uint32

	lastErrorID uint32
	// logOnly keeps faults from the Fault Handlers while a shutdown or a handler's own reaction
	// causes them. Otherwise one fault could feed the next for ever.
	logOnly    bool
	recoveries []recovery // accepted and not yet carried out
}

func newFaultManagement(project *model.Project) faultManagement {
	assets := sync.OnceValue(project.Assets)
	return faultManagement{assets: assets, assetIDs: sync.OnceValue(func() map[assetName]uint32 {
		ids := map[assetName]uint32{}
		for _, a := range assets() {
			ids[assetName{a.Type, a.Name}] = a.ID
		}
		return ids
	})}
}

// fault logs an infrastructure error and tells the Fault Handlers (Part 3 8.3.2.2).
// A handler is not told of an error of its own.
func (p *Platform) fault(about subject, kind ErrorType, format string, args ...any) {
	if p.faultLog.write == nil && len(p.handlers) == 0 {
		return
	}
	text := lazyText(func() string { return fmt.Sprintf("%v in %s: %s", kind, about.name(), fmt.Sprintf(format, args...)) })
	p.faultLog.printf("%v", text)
	if p.phase != phaseUp || len(p.handlers) == 0 {
		return
	}
	p.lastErrorID++
	asset := about.asset()
	entry := Fault{ErrorID: p.lastErrorID, Timestamp: p.now(), AssetID: p.assetIDs()[asset], AssetType: asset.kind, Type: kind}
	for _, h := range p.handlers {
		h.faults.printf("%v", text)
		if p.logOnly || about == subject(h.module) || !h.listens() {
			continue
		}
		if !h.offer(entry, h.declared.Instance.Type.ActivatingErrorNotifs) {
			p.faultLog.printf("%s has no room for error %d", h.name(), entry.ErrorID)
		}
	}
}

func (m *module) fault(kind ErrorType, format string, args ...any) {
	m.platform.fault(m, kind, format, args...)
}

// lazyText spares the formatting of a line that a log suppresses.
type lazyText func() string

func (t lazyText) String() string { return t() }

// handler is a module whose type says isFaultHandler.
type handler struct {
	*module
	faults *limitedLog
}

// newHandler keeps the limit on the handler's log from one deployment to the next, since a peer
// can ask for a change of deployment as often as it likes.
func newHandler(m *module) *handler {
	log := m.log()
	log.faults.platform, log.faults.write = m.platform, func(text string) { m.writeLog(LogError, text) }
	return &handler{m, &log.faults}
}

func (m *module) isFaultHandler() bool { return m.declared.Instance.Type.IsFaultHandler }
