package ada

const (
	// GlueMain is the package that withs all the glue: compile its closure, and bind it with "gnatbind -n".
	// Call adainit before any ecoart_serve function. It leaves signals to the C runtime.
	GlueMain = "ecoart_glue"
	// CompileFlags are what GNAT needs for the glue, separated by spaces. Modules may be in any version of Ada.
	CompileFlags = "-gnatws -fno-strict-aliasing"
	// StrictFlags hold the generated public files to Ada 95, with every warning an error.
	StrictFlags = "-gnat95 -gnatwa -gnatwe"
)
