package catalog

var _ = clause("P3-7.9", "Component and Module Properties",
	shall("P3-7.9-01", "Each property that a component instance sets is one that its component definition declares.").of(Project),
	shall("P3-7.9-02", "A module instance sets the properties that its module type declares, and no others.").of(Project),
	shall("P3-7.9-03", "Every reading of a property gives the same value, also after the module is initialized again."),
	shall("P3-7.9-04", "A module property that stands for a component property names one that the component definition has.").of(Project),
)
