package catalog

var _ = clause("P3-15", "Composites",
	provisional("P3-15-02", "A wire from outside a composite ends at one of the composite's promoted services or references.").of(Project),
	provisional("P3-15-03", "A wire to a promoted service or reference carries the events of the component inside the composite."),
)
