package model_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ecoaconf/reference/model"
)

func TestOneMistakeGivesOneErrorOnItsLine(t *testing.T) {
	const end = "</types>"
	manyFields := ""
	for _, name := range "abcdefghi" {
		manyFields += fmt.Sprintf(`<field name="%c" type="byte"/>`, name)
	}
	for _, c := range []struct{ rule, file, old, with string }{
		{"xml-malformed", geo, `</enum>`, `</enun>`},
		{"xml-malformed", track, `name="steer"`, `name=steer`},
		{"xml-malformed", assembly, `name="sensor"`, `name="a&b"`},
		{"xml-malformed", geo, `degree`, "degr\xe9"},
		{"xml-malformed", ids, `value="11"`, `value="11" value="12"`},
		{"metamodel-version", geo, "types-1.0", "types-2.0"},
		{"element-unknown", geo, `<field name="height"`, `<feild name="height"`},
		{"attribute-missing", geo, `<fixedArray name="Offset"`, `<fixedArray`},
		{"name-invalid", geo, `"height"`, `"a;b"`},
		{"type-duplicate", geo, end, `<simple name="Quality" type="int8"/>` + end},
		{"field-duplicate", geo, `name="height"`, `name="quality"`},
		{"field-duplicate", geo, `<field name="height"`, manyFields + `<field name="i"`},
		{"field-type-undefined", geo, `type="Quality"`, `type="Qality"`},
		{"parameter-type-undefined", track, `geo:Name`, `gio:Name`},
		{"field-type-undefined", geo, `type="Quality"`, `type="MaxWaypoints"`},
		{"library-undefined", track, `<use`, `<use library="absent"/><use`},
		{"type-cycle", geo, `type="int16"`, `type="Position"`},
		{"type-cycle", geo, `value="6"`, `value="%MaxWaypoints%"`},
		{"variant-selector", geo, `selectType="Terrain"`, `selectType="float32"`},
		{"record-empty", geo, end, `<record name="R"/>` + end},
		{"range-reversed", geo, `minRange="1"`, `minRange="10"`},
		{"constant-undefined", geo, `%MaxWaypoints%`, `%Absent%`},
		{"enum-value", geo, `valnum="500"`, `valnum="70000"`},
		{"variant-when", geo, `when="SEA"`, `when="SKY"`},
		{"range-invalid", geo, `minRange="-90"`, `minRange="NaN"`},
		{"array-size", geo, `maxNumber="24"`, `maxNumber="2.5"`},
		{"event-direction", track, `SENT_BY_PROVIDER`, `OUT`},
		{"enum-value-duplicate", geo, `valnum="500"`, `valnum="3"`},
		{"variant-when-duplicate", geo, `when="SEA"`, `when="2"`},
		{"array-size", geo, `maxNumber="24"`, `maxNumber="0"`},
		{"array-size", geo, `maxNumber="24"`, `maxNumber="4294967296"`},
		{"limit", geo, `<fixedArray name="Offset" itemType="int32" maxNumber="3"`, `<fixedArray name="Offset" itemType="int32" maxNumber="4000000000"`},
		{"service-definition-undefined", sensorType, `syntax="Track"`, `syntax="Trak"`},
		{"component-type-undefined", sensorImpl, `componentDefinition="Sensor"`, `componentDefinition="X"`},
		{"module-type-undefined", sensorImpl, `moduleType="Worker"`, `moduleType="X"`},
		{"module-implementation-undefined", sensorImpl, `implementationName="SensorWorker"`, `implementationName="X"`},
		{"instance-undefined", sensorImpl, `instanceName="worker"`, `instanceName="X"`},
		{"operation-undefined", sensorImpl, `operationName="steer"`, `operationName="X"`},
		{"boolean-invalid", sensorImpl, `isSupervisionModule="true"`, `isSupervisionModule="yes"`},
		{"number-invalid", sensorImpl, `fifoSize="32"`, `fifoSize="0"`},
		{"request-attribute", sensorImpl, `timeout="2"`, `timeout="0,5"`},
		{"link-kind", sensorImpl, `operationName="steer"`, `operationName="sighted"`},
		{"link-kind", sensorImpl, `"worker" operationName="steer"`, `"worker" operationName="plan"`},
		{"link-parameters", sensorImpl, `"worker" operationName="steer"`, `"worker" operationName="nudge"`},
		{"link-server", sensorImpl, `<requestLink>`, `<requestLink/><requestLink>`},
		{"component-type-undefined", assembly, `componentType="Sensor"`, `componentType="X"`},
		{"component-implementation-undefined", assembly, `"Sensor_impl"`, `"X"`},
		{"implementation-type", assembly, `"Sensor_impl"`, `"Console_impl"`},
		{"component-undefined", assembly, `source="console/track"`, `source="x/track"`},
		{"port-direction", assembly, `source="console/track"`, `source="console/weather"`},
		{"wire-definition", assembly, `target="sensor/track"`, `target="sensor/spare"`},
		{"wire-duplicate", assembly, `recorder/track`, `console/track`},
		{"composite-cycle", assembly, `<wire`, `<component name="c"><implementation.composite name="survey"/></component><wire`},
		{"composite-undefined", deployment, `finalAssembly="survey"`, `finalAssembly="x"`},
		{"logical-system-undefined", deployment, `"survey_system"`, `"x"`},
		{"node-undefined", deployment, `"AlphaNode"`, `"BravoNode"`},
		{"platform-undefined", deployment, `computingPlatform="Alpha"`, `computingPlatform="X"`},
		{"module-undefined", deployment, `"worker"`, `"x"`},
		{"deployment-duplicate", deployment, `"worker"`, `"supervisor"`},
		{"name-duplicate", system, `id="Bravo"`, `id="Alpha"`},
		{"euid-duplicate", ids, `value="-3002"`, `value="4294964295"`},
		{"euid-range", ids, `value="11"`, `value="4294967296"`},
		{"name-duplicate", ids, `"survey_b"`, `"survey_a"`},
		{"platform-id-duplicate", binding, `platformId="7"`, `platformId="1"`},
		{"platform-id-range", binding, `platformId="7"`, `platformId="16"`},
		{"channels-range", binding, `maxChannels="34"`, `maxChannels="257"`},
		{"port-range", binding, `61401`, `65536`},
		{"address-invalid", binding, `239.0.0.1`, `239.0.0`},
		{"address-duplicate", binding, `"239.0.0.2" receivingPort="61402"`, `"239.0.0.1" receivingPort="61401"`},
	} {
		t.Run(c.rule+" "+c.with, func(t *testing.T) {
			d := survey(t)
			line := d.replace(c.file, c.old, c.with)
			got := d.failsOnce(c.rule)
			equal(t, "the file", filepath.ToSlash(got.Pos.File), c.file)
			equal(t, "the line", got.Pos.Line, line)
		})
	}
}

func TestErrorsAreGatheredInOnePass(t *testing.T) {
	d := survey(t)
	d.replace(geo, `type="Quality"`, `type="Q&#10;x"`)
	d.replace(binding, `platformId="7"`, `platformId="seven"`)
	d.replace(sensorImpl, `</operations>`, ``)
	ds := d.errors()
	equal(t, "the count", len(ds), 3)
	equal(t, "the first", filepath.ToSlash(ds[0].Pos.String()), geo+":14:29")
	equal(t, "the lines", strings.Count(ds.Error(), "\n"), 2)
}

func TestAComponentIsDeployedWholeOnOnePlatform(t *testing.T) {
	const worker = `<deployedModuleInstance componentName="sensor" moduleInstanceName="worker" modulePriority="40"/>`
	d := survey(t)
	d.replace(deployment, worker, "")
	d.failsOnce("module-undeployed")
	line := d.before(deployment, `<deployedModuleInstance componentName="monitor"`, worker)
	equal(t, "the line", d.failsOnce("component-split").Pos.Line, line)
}

func TestALaterMetamodelIsReportedOnce(t *testing.T) {
	d := survey(t)
	for file := range d.files {
		d.write(file, strings.ReplaceAll(d.text(file), `-1.0"`, `-2.0"`))
	}
	d.failsOnce("metamodel-version")
}

// Whatever an attribute holds, the result is errors or a model without holes.
func TestEditedProjectsNeverPanic(t *testing.T) {
	base := configured(t)
	files := []string{geo, track, sensorType, sensorImpl, assembly, system, deployment, ids, binding}
	edit := rapid.Custom(func(r *rapid.T) [2]string {
		file := rapid.SampledFrom(files).Draw(r, "file")
		parts := strings.Split(base.text(file), `"`)
		value := rapid.IntRange(0, len(parts)/2-1)
		with := rapid.SampledFrom([]string{"", "-1", "/", "%", "$", ":", parts[2*value.Draw(r, "other")+1]})
		parts[2*value.Draw(r, "value")+1] = with.Draw(r, "with")
		return [2]string{file, strings.Join(parts, `"`)}
	})
	for seed := range 400 {
		e := edit.Example(seed)
		original := base.text(e[0])
		base.write(e[0], e[1])
		if p, err := model.LoadFS(base.files, ""); err == nil {
			checkWhole(t, p)
		}
		base.write(e[0], original)
	}
}

func checkWhole(t *testing.T, p *model.Project) {
	t.Helper()
	for _, c := range p.Components {
		equal(t, "modules of "+c.Name, len(c.Modules), len(c.Implementation.Instances))
		for _, m := range c.Modules {
			for _, op := range m.Instance.Type.Operations {
				for _, f := range op.Inputs {
					must(t, f.Type.Check(f.Type.Default()))
				}
			}
		}
	}
	for _, platform := range p.Platforms {
		if got, err := p.ForELI(platform.Name); err == nil && !got.Binding.Address.IsValid() {
			t.Errorf("%s has no address", got.Name)
		}
	}
}
