package check

// The rules about files as such, and about values that every kind of file has.
var _ = declare(
	newRule("schema", "A file is valid against the schema of its kind."),
	newRule("xml-malformed", "A file is well-formed XML."),
	newRule("encoding-mismatch", "A file's bytes are in the encoding that it declares."),
	newRule("path-case", "A path has the letter case of the file that it names."),
	newRule("binary-description", "A binary description names a component implementation and its module implementations."),
	newRule("file-unreadable", "Every file of the project can be read."),
	newRule("file-missing", "Every file that an ECOAProject file lists exists."),
	newRule("file-ambiguous", "A project has one ID map and one UDP binding at most."),
	newRule("project-missing", "A project has an ECOAProject file or the usual folders."),
	newRule("project-ambiguous", "A folder without the usual layout holds one ECOAProject file."),
	newRule("metamodel-version", "Files are of metamodel 1.13.1."),
	newRule("root-element", "A file holds the root element that its name or its listing promises."),
	newRule("namespace", "A root element is in the namespace of its kind."),
	newRule("element-unknown", "An element holds only the children that the metamodel gives it."),
	newRule("element-missing", "An element has the children that it needs."),
	newRule("attribute-unknown", "An element has only the attributes that the metamodel gives it."),
	newRule("attribute-missing", "An element has the attributes that it needs."),
	newRule("boolean-invalid", "A boolean is true, false, 1 or 0."),
	newRule("number-invalid", "A number is well written and within the range of its attribute."),
	newRule("name-invalid", "A name holds no space, punctuation or control character."),
	newRule("name-unportable", "A name is an ASCII letter followed by letters, digits and underscores."),
	newRule("name-duplicate", "A name is declared once in its scope."),
	newRule("limit", "A project stays within the stated limits."),
)
