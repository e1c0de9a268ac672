package probes

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/internal/dev/sharedtest"
)

func TestProjectLoadsCleanWithoutAnyOneFeature(t *testing.T) {
	choices := [][]string{nil}
	for _, f := range Features() {
		choices = append(choices, []string{f.Name})
	}
	for _, without := range choices {
		project, err := Load(Options{Without: without})
		if err != nil {
			t.Fatalf("without %v: %v", without, err)
		}
		if _, err := project.ForELI(Target); err != nil || len(project.Warnings) > 0 {
			t.Errorf("without %v: %v, warnings %v", without, err, project.Warnings)
		}
	}
}

func TestProjectMeetsThePublishedSchemas(t *testing.T) {
	schemas, dir := sharedtest.Path(t, "schemas"), t.TempDir()
	files, err := Files(Options{})
	if err != nil {
		t.Fatal(err)
	}
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	// No published schema brings in both implementation.composite and the ECOA extensions.
	assembly := filepath.Join(dir, "assembly.xsd")
	if err := os.WriteFile(assembly, []byte(`<schema xmlns="http://www.w3.org/2001/XMLSchema">
<import namespace="http://docs.oasis-open.org/ns/opencsa/sca/200912" schemaLocation="`+filepath.ToSlash(schemas)+`/sca/sca-1.1-cd06-subset.xsd"/>
<import namespace="http://www.ecoa.technology/sca" schemaLocation="`+filepath.ToSlash(schemas)+`/sca/ecoa-sca-1.0.xsd"/>
</schema>`), 0o600); err != nil {
		t.Fatal(err)
	}
	for pattern, schema := range map[string]string{
		"0-*/*": "ecoa-types-1.0.xsd", "1-*/*": "ecoa-interface-1.0.xsd", "2-*/*/*Type": "sca/ecoa-sca-1.0.xsd",
		"*/*.composite": "", "4-*/*/*.xml": "ecoa-implementation-1.0.xsd",
		"5-*/*deployment.xml": "ecoa-deployment-1.0.xsd", "5-*/*system.xml": "ecoa-logicalsystem-1.0.xsd",
		"5-*/*IDs.xml": "ecoa-uid-1.0.xsd", "5-*/*binding.xml": "ecoa-udpbinding-1.0.xsd",
	} {
		if schema == "" {
			schema = assembly
		} else {
			schema = filepath.Join(schemas, schema)
		}
		paths, _ := filepath.Glob(filepath.Join(dir, pattern))
		out, err := exec.Command("xmllint", append([]string{"--noout", "--nonet", "--schema", schema}, paths...)...).CombinedOutput()
		if err != nil || strings.Count(string(out), "validates") != len(paths) || len(paths) == 0 {
			t.Errorf("%s: %v\n%s", pattern, err, out)
		}
	}
}
