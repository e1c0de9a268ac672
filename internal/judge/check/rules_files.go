package check

// The rules about files as such, and about values that every kind of file has.
var _ = declare(
	rule{name: "schema", summary: "A file is valid against the schema of its kind."},
	rule{name: "xml-malformed", summary: "A file is well-formed XML."},
	rule{name: "encoding-mismatch", summary: "A file's bytes are in the encoding that it declares."},
	rule{name: "path-case", summary: "A path has the letter case of the file that it names."},
	rule{name: "binary-description", summary: "A binary description names a component implementation and its module implementations."},
	rule{name: "file-unreadable", summary: "Every file of the project can be read."},
	rule{name: "file-missing", summary: "Every file that an ECOAProject file lists exists."},
	rule{name: "file-ambiguous", summary: "A project has one ID map and one UDP binding at most."},
	rule{name: "project-missing", summary: "A project has an ECOAProject file or the usual folders."},
	rule{name: "project-ambiguous", summary: "A folder without the usual layout holds one ECOAProject file."},
	rule{name: "metamodel-version", summary: "Files are of metamodel 1.13.1."},
	rule{name: "root-element", summary: "A file holds the root element that its name or its listing promises."},
	rule{name: "namespace", summary: "A root element is in the namespace of its kind."},
	rule{name: "element-unknown", summary: "An element holds only the children that the metamodel gives it."},
	rule{name: "element-missing", summary: "An element has the children that it needs."},
	rule{name: "attribute-unknown", summary: "An element has only the attributes that the metamodel gives it."},
	rule{name: "attribute-missing", summary: "An element has the attributes that it needs."},
	rule{name: "boolean-invalid", summary: "A boolean is true, false, 1 or 0."},
	rule{name: "number-invalid", summary: "A number is well written and within the range of its attribute."},
	rule{name: "name-invalid", summary: "A name holds no space, punctuation or control character."},
	rule{name: "name-unportable", summary: "A name is an ASCII letter followed by letters, digits and underscores."},
	rule{name: "name-duplicate", summary: "A name is declared once in its scope."},
	rule{name: "limit", summary: "A project stays within the stated limits."},
)
