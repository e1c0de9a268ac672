package kit

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"ecoaconf/probes"
	"ecoaconf/reference/model"
)

// Footprint is what a kit asks of the platform Target.
type Footprint struct {
	Modules        int // with the triggers
	Domains, Nodes int
	// Memory estimates the bytes of static data, as memoryMethod says.
	Memory Bytes
	// Message is the payload of the largest message on any wire.
	Message Bytes
}

// Bytes is a size, which is shown rounded up.
type Bytes uint64

func (b Bytes) String() string { return fmt.Sprintf("%d KiB", (b+1023)/1024) }

const (
	probeContext = 4 << 10
	memoryMethod = "Memory is an estimate of static data: 4 KiB for each probe's context, and every queue and data version\nthat the XML declares, full of the largest values. Code, stacks and the platform's own needs come on top."
)

func measure(project *model.Project) Footprint {
	f := Footprint{Domains: len(targetDomains(project))}
	nodes := map[*model.Node]bool{}
	for _, domain := range targetDomains(project) {
		nodes[domain.Node] = true
		for _, m := range domain.Modules {
			f.Modules, f.Memory = f.Modules+1, f.Memory+memory(m)
		}
	}
	f.Nodes = len(nodes)
	for _, wire := range project.Wires {
		for _, op := range wire.Operations {
			f.Message = max(f.Message, size(op.Operation.Inputs), size(op.Operation.Outputs))
		}
	}
	return f
}

func targetDomains(project *model.Project) []*model.ProtectionDomain {
	return slices.DeleteFunc(slices.Clone(project.Deployment.ProtectionDomains), func(d *model.ProtectionDomain) bool {
		return d.Node.Platform.Name != probes.Target
	})
}

func memory(m *model.Module) (room Bytes) {
	if probes.IsProbe(m) {
		room = probeContext
	}
	for _, op := range m.Instance.Type.Operations {
		room += Bytes(max(op.MaxVersions, 0)) * size(op.Inputs)
	}
	for _, link := range m.Component.Implementation.Links {
		for _, end := range link.Targets {
			if end.Instance == m.Instance && end.Operation.MaxVersions == 0 {
				room += Bytes(max(end.FifoSize, 0)) * size(end.Operation.Inputs)
			}
		}
	}
	return room
}

func size(fields []model.Field) (total Bytes) {
	for _, f := range fields {
		total += Bytes(f.Type.MaxSize())
	}
	return total
}

// WriteFootprints writes a table with a row for each part.
func (k *Kit) WriteFootprints(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "On Target\tModules\tDomains\tNodes\tMemory\tLargest message\tFeatures")
	for _, p := range k.Parts {
		name, features := p.Folder, strings.Join(p.Features, ", ")
		if name == "" {
			name, features = "the kit", fmt.Sprint(len(p.Features))
		}
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\t%v\t%v\t%s\n", name, p.Modules, p.Domains, p.Nodes, p.Memory, p.Message, features)
	}
	fmt.Fprintln(table, memoryMethod)
	return table.Flush()
}
