package faults

import (
	"path"
	"slices"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/reference/model"
	"ecoaconf/specs/target"
)

const (
	cppAll       = "*.hpp"
	cppECOA      = "ECOA.hpp"
	cppAssets    = "ECOA__FaultHandler.hpp"
	cppContainer = "*_container.hpp"
	cppTypes     = "*_container_types.hpp"
	cppContext   = "*_user_context.hpp"
)

func cppHeaders(project *model.Project) ([]source.File, error) {
	files, err := cfamily.Generate(project, cfamily.CPP)
	return slices.DeleteFunc(files, func(f source.File) bool { return path.Ext(f.Path) != ".hpp" }), err
}

func seedCPP(list ...Mutant) bool { return seedSources(target.CPP, cppHeaders, list...) }

// cppWithNestedLibrary adds what the built-in project leaves out, since not every toolset has it.
func cppWithNestedLibrary() (*model.Project, error) {
	project, err := builtin.Project()
	if err != nil {
		return nil, err
	}
	point := &model.Type{Library: "geo.plane", Name: "Point", Kind: model.Record, Fields: []model.Field{{Name: "x", Type: model.Predefined("int32")}}}
	project.Libraries = append(project.Libraries, &model.Library{Name: point.Library, Types: []*model.Type{point}})
	return project, nil
}

// cppAdding puts a declaration first in every class of that name.
func cppAdding(class, declaration string) edit {
	return replacing(cppAll, `class `+class+` \{\s*public:`, "${0} "+declaration)
}

var _ = seedSourcesOf("a project with a nested library", cppWithNestedLibrary, target.CPP, cppHeaders,
	miswritten("P9-9.1-02", "flattens nested namespaces", replacing("geo__plane.hpp", `namespace geo \{\s*namespace plane \{`, "namespace geo__plane { namespace {")),
	restyled("has a nested library").within("P9-9.1"),
)

var _ = seedCPP(
	miswritten("P9-6-01", "puts a module in a namespace of its own naming",
		replacing(cppAll, `namespace (\w+) \{(\s*class Module)`, "namespace ${1}_impl { using namespace ${1};${2}")),
	miswritten("P9-6-02", "makes Container abstract", cppAdding("Container", "virtual void dispatch() = 0;")),
	miswritten("P9-6-03", "writes no container types header", removing(cppTypes)),
	miswritten("P9-6.1-01", "leaves the includes out of a module header", replacing(cppAll, `(?:#include[^\n]*\s*)+(namespace \w+ \{\s*class Module)`, "${1}")),
	miswritten("P9-6.1-02", "constructs a Module from a reference", replacing(cppAll, `\bModule\(Container \*`, "Module(Container &")),
	miswritten("P9-6.1-03", "leaves out the entry points of updates", replacing(cppAll, `void \w+__updated\([^)]*\);`, "")),
	miswritten("P9-6.1-04", "declares the change of provider last", replacing(cppAll, `(?s)(void service_provider_changed[^;]*;)(.*)(warm_start_context warm_start;)`, "${2}${1}${3}")),
	miswritten("P9-6.2-05", "declares the availability query last", replacing(cppContainer, `(?s)(ECOA::return_status get_service_availability[^;]*;)(.*)(struct platform_hook;)`, "${2}${1}${3}")),
	miswritten("P9-6.1-05", "gives the factory C++ linkage", replacing(cppAll, `extern "C"`, `extern "C++"`)),
	miswritten("P9-6.1-06 P4-6-02", "tells every module of availability", cppAdding("Module", "void service_provider_changed();")),
	miswritten("P9-6.1-06 P4-6-03", "gives every module the fault notification", cppAdding("Module", "void error_notification();")),
	miswritten("P9-6.2-01", "does not include the user context in the container header", replacing(cppContainer, `#include "\w+_user_context.hpp"`, "")),
	miswritten("P9-6.2-02", "has no timestamp call", replacing(cppContainer, `void get_last_operation_timestamp[^;]*;`, "")),
	miswritten("P9-6.2-03", "has no debug log", replacing(cppContainer, `void log_debug[^;]*;`, "")),
	miswritten("P9-6.2-04", "makes the operations' calls private", replacing(cppContainer, `void save_warm_start_context\(\);`, "${0} private:")),
	miswritten("P9-6.2-06", "shows the platform's hook", replacing(cppContainer, `private:`, "")),
	miswritten("P9-6.2-06", "defines the platform's hook in the header", replacing(cppContainer, `struct platform_hook;`, "struct platform_hook { int id; };")),
	miswritten("P9-6.2-06 P4-8-04", "keeps no hook in the Container", replacing(cppContainer, `platform_hook \*hook;`, "")),
	miswritten("P9-6.2-07 P4-6-02", "lets every module set availability", cppAdding("Container", "void set_service_availability();")),
	miswritten("P9-6.2-07 P4-6-03", "lets every module recover", cppAdding("Container", "void recovery_action();")),
	miswritten("P9-6.3-01", "has no handle in the container types", replacing(cppTypes, `_handle;`, "_access;")),
	miswritten("P9-6.4-01", "misnames the warm start context", replacing(cppContext, `\bwarm_start_context\b`, "non_volatile_context")),
	miswritten("P9-6.5-01", "names its guards otherwise", replacing(cppContainer, `_CONTAINER_HPP`, "_CONTAINER_INCLUDED")),
	miswritten("P9-6.5-01", "declares outside a guard", replacing(cppECOA, `\z`, "\nnamespace ECOA { typedef int handle; }\n")),
	miswritten("P9-7-01", "passes numbers by reference", replacing(cppContainer, `(__send\(\s*const ECOA::uint32) `, "${1} &")),
	miswritten("P9-7-02", "passes records by plain reference", replacing(cppContainer, `(__send\(\s*)const ([\w:]+ &)`, "${1}${2}")),
	miswritten("P9-7-03", "passes outputs by pointer", replacing(cppContainer, `(__request_sync\([^)]*)&(\w+\))`, "${1}*${2}")),
	miswritten("P9-8.1-01 P4-8-03", "hides the warm start context", replacing(cppAll, `warm_start_context warm_start;`, "private: ${0} public:")),
	miswritten("P9-8.1-02", "shows the user context", replacing(cppAll, `user_context user;`, "public: ${0}")),
	miswritten("P9-8.1-02", "misnames the Container pointer", replacing(cppAll, `Container \*container;`, "Container *owner;")),

	miswritten("P9-12.1.1-01 P4-11.1.2-01", "gives a handle an untyped pointer", replacing(cppTypes, `[\w:]+ \*data;`, "void *data;")),
	miswritten("P9-12.1.1-01 P9-12.1.1-02", "gives a handle's hook 16 bytes", replacing(cppAll, `(_PRIVATE_SIZE) 32`, "${1} 16")),
	miswritten("P9-12.1.2-01 P4-11.4.3-01", "numbers services from 1", replacing(cppTypes, `(struct service_id \{[^=]*)= 0`, "${1}= 1")),
	miswritten("P9-12.1.3-01 P4-11.4.4-01", "numbers references from 1", replacing(cppTypes, `(struct reference_id \{[^=]*)= 0`, "${1}= 1")),
	miswritten("P9-12.1.2-02 P4-11.4.3-02", "always declares service_id", replacing(cppTypes, `namespace \w+ \{`, "${0} struct service_id;")),
	miswritten("P9-12.1.3-02 P4-11.4.4-02", "always declares reference_id", replacing(cppTypes, `namespace \w+ \{`, "${0} struct reference_id;")),
	miswritten("P9-13-01 P4-12-01", "gives external operations a context", replacing("*_External_Interface.hpp", `(void \w+\()(\s*const)`, "${1}void *context, ${2}")),
	miswritten("P9-13-01", "writes no external interface", removing("*_External_Interface.hpp")),

	restyled("guards ECOA.hpp like any other header", replacing(cppECOA, `__ECOA_HPP__`, "_ECOA_HPP")).within("P9-6.5"),
	restyled("includes no library in the container types header", replacing(cppTypes, `#include "[a-z]\w*.hpp"`, "")).within("P9-6.3 P9-12.1.1"),
	restyled("names a deployment with its file's suffix", replacing(cppAssets, `(DEP_\w+) =`, "${1}_deployment_xml =")).within("P9-9.4.10-02"),
	restyled("has no 64-bit integers", replacing(cppECOA, `defined\(ECOA_64BIT_SUPPORT\)`, "0")).within("P9-9.2 P9-14"),
	restyled("selects the 64-bit integers itself", replacing(cppECOA, `\A`, "#define ECOA_64BIT_SUPPORT 1\n")).within("P9-14-03"),
)
