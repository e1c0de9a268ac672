package model_test

import (
	"fmt"
	"io/fs"
	"testing"
	"time"

	"ecoaconf/reference/model"
)

// configured gives the sensor's supervisor properties and PINFO, and adds triggers.
func configured(t testing.TB) draft {
	d := survey(t)
	d.before(sensorType, "</componentType>", `<property name="rate" type="xs:string" ecoa:type="float32"/>
		<property name="home" ecoa:type="geo:Offset"><value>[#*:%geo:MaxWaypoints%]</value></property>
		<property name="map" ecoa:type="ECOA:pinfo_filename"/>`)
	d.before(assembly, "<component ", `<property name="hertz" ecoa:type="uint32"><value>10</value></property>`)
	d.before(assembly, "</component>", `<property name="rate" source="$hertz"/><property name="map"><value>"sea/Chart.BIN"</value></property>`)
	d.replace(sensorImpl, "<operations/>", `<properties>
		<property name="rate" type="float32"/><property name="home" type="geo:Offset"/><property name="kind" type="geo:Terrain"/></properties>
		<pinfo><publicPinfo name="chart"/><privatePinfo name="notes" writeAccess="1"/></pinfo>
		<operations><eventReceived name="tick"/><eventReceived name="later"><input name="n" type="int8"/></eventReceived></operations>`)
	d.replace(sensorImpl, `relativePriority="2"/>`, `relativePriority="2"><propertyValues>
		<propertyValue name="rate">$rate</propertyValue><propertyValue name="home">$home</propertyValue>
		<propertyValue name="kind"> SEA </propertyValue></propertyValues>
		<pinfo><publicPinfo name="chart">$map</publicPinfo><privatePinfo name="notes">notes.txt</privatePinfo></pinfo></moduleInstance>`)
	d.before(sensorImpl, "<eventLink>", `<triggerInstance name="clock" relativePriority="3"/>
		<dynamicTriggerInstance name="delay" relativePriority="3" delayMin="100e-3"/>
		<eventLink><senders><trigger instanceName="clock" period="0.25"/><external operationName="kick" language="C"/></senders>
		<receivers><moduleInstance instanceName="supervisor" operationName="tick"/></receivers></eventLink>
		<eventLink><senders><dynamicTrigger instanceName="delay" operationName="out"/></senders>
		<receivers><moduleInstance instanceName="supervisor" operationName="later"/></receivers></eventLink>`)
	for _, file := range []string{deployment, spareDep} {
		d.before(file, "</protectionDomain>", `<deployedTriggerInstance componentName="sensor" triggerInstanceName="clock" triggerPriority="9"/>
			<deployedTriggerInstance componentName="sensor" triggerInstanceName="delay" triggerPriority="9"/>`)
	}
	d.write("5-Integration/PINFO/Sea/chart.bin", "depths")
	return d
}

func TestPropertiesAndPinfo(t *testing.T) {
	p := configured(t).load()
	m := p.Component("sensor").Modules[0]
	six := model.Int(6)
	equal(t, "properties", m.Properties, map[string]model.Value{"rate": model.Float(10), "home": model.List(six, six, six), "kind": model.Int(3)})
	chart, err := fs.ReadFile(p.Files, m.PinfoFiles["chart"])
	must(t, err)
	equal(t, "the public PINFO", string(chart), "depths")
	equal(t, "the private PINFO", m.PinfoFiles["notes"], "4-ComponentImplementations/Sensor_impl/Pinfo/notes.txt")
	equal(t, "warnings", warningRules(p), []string{"pinfo-empty", "operation-unlinked"})

	for _, c := range []struct{ rule, file, old, with string }{
		{"value-label", sensorImpl, " SEA ", "SKY"},
		{"value-number", assembly, ">10<", ">ten<"},
		{"component-property-undefined", sensorImpl, "$rate", "$speed"},
		{"assembly-property-undefined", assembly, "$hertz", "$hz"},
		{"property-missing", assembly, `<property name="rate" source="$hertz"/>`, ""},
		{"pinfo-private-path", sensorImpl, "notes.txt", `..\..\notes.txt`},
		{"trigger-period", sensorImpl, `period="0.25"`, `period="0"`},
	} {
		d := configured(t)
		d.replace(c.file, c.old, c.with)
		d.failsOnce(c.rule)
	}
}

func TestTriggers(t *testing.T) {
	impl := configured(t).load().Component("sensor").Implementation
	tick := impl.Links[0]
	equal(t, "the period", tick.Sources[0].Period, 250*time.Millisecond)
	equal(t, "the external sender", tick.Sources[1].External, "kick")
	equal(t, "the defaults", fmt.Sprint(tick.Targets[0].FifoSize, tick.Targets[0].Activating), "8 true")
	delay := impl.Instances[3]
	equal(t, "the limits", fmt.Sprint(delay.Size, delay.DelayMin, delay.DelayMax < 0), "1 100ms true")
	in := delay.Type.Operations[0].Inputs
	equal(t, "the implied parameters", fmt.Sprint(in[0].Type, in[1].Type), "ECOA:duration int8")
}

func TestNestedComposites(t *testing.T) {
	instance := func(name, typ string) string {
		return fmt.Sprintf(`<component name=%q><ecoa:instance componentType=%q><ecoa:implementation name="%[2]s_impl"/></ecoa:instance></component>`, name, typ)
	}
	d := survey(t)
	d.write("5-Integration/desk.composite", `<composite `+sca+` name="desk">
		<service name="sky" promote="console/weather"/>
		<reference name="feed" promote="console/track tape" ecoa:promoteRankList="1 3"/>`+
		instance("console", "Console")+instance("tape", "Recorder")+`</composite>`)
	d.before(assembly, "</composite>", `<component name="aft"><implementation.composite name="ecoa:desk"/></component>
		<wire source="aft/feed" target="sensor/track" ecoa:rank="1" ecoa:allEventsMulticasted="1"/>
		<wire source="sensor/weather" target="aft/sky" ecoa:rank="2"/>`)
	for _, file := range []string{deployment, spareDep} {
		for _, component := range []string{"aft_console", "tape"} {
			d.before(file, "</protectionDomain>", fmt.Sprintf(`<deployedModuleInstance componentName=%q moduleInstanceName="supervisor" modulePriority="1"/>
				<deployedModuleInstance componentName=%[1]q moduleInstanceName="worker" modulePriority="1"/>`, component))
		}
	}
	var got []string
	for _, w := range d.load().Wires[5:] {
		got = append(got, fmt.Sprint(w.Operations[0].Key, " ", w.Rank, w.AllEventsMulticasted))
	}
	equal(t, "the wires", got, []string{
		"aft_console/track:sensor/track:steer 1 true",
		"tape/track:sensor/track:steer 3 true",
		"sensor/weather:aft_console/weather:observe 2 false",
	})
	d.replace("5-Integration/desk.composite", `"1 3"`, `"1"`)
	d.failsOnce("promote-ranks")
}
