//go:build unix

package cfamily_test

import (
	"testing"
	"testing/fstest"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/host/native"
)

func TestCPPModuleLinksWithAnExternalInterfaceInC(t *testing.T) {
	project := edited(t, edit{pump, "<dataLink>", `<eventLink><senders><external operationName="tell" language="C"/></senders>
		<receivers><moduleInstance instanceName="boss" operationName="tick"/></receivers></eventLink>`})
	compiler(t, cfamily.CPP, nil) // for its skip
	sources := fstest.MapFS{"4-ComponentImplementations/Pump_impl/PumpBoss/src/driver.c": {
		Data: []byte("#include \"Pump_impl_External_Interface.h\"\nvoid interrupt(void) { Pump_impl__tell(); }\n"),
	}}
	for _, u := range source.Units(project) {
		u.Module.Language = "C++"
	}
	for _, f := range generate(t, project, cfamily.CPP) {
		sources[f.Path] = &fstest.MapFile{Data: f.Content}
	}
	platform := project.Deployment.PlatformOf(project.Wires[0].Service.Component).Name
	program, err := native.Build(t.Context(), project, platform, native.Options{Sources: sources, Cache: t.TempDir()})
	if err != nil || program == nil || program.Units[0].Module.Name != "PumpBoss" {
		t.Fatalf("got %v, %v", program, err)
	}
}
