package model_test

import (
	"fmt"
	"net/netip"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/reference/model"
)

func TestPeerProject(t *testing.T) {
	p, err := model.Load(sharedtest.Path(t, "peer", "project"), model.Options{})
	must(t, err)
	equal(t, "warnings", p.Warnings, nil)
	p1, err := p.ForELI("P1")
	must(t, err)
	equal(t, "the address", p1.Binding.Address, netip.MustParseAddrPort("239.0.0.1:60426"))
	equal(t, "the platform of srv", p.Deployment.PlatformOf(p.Component("srv")), p1)
	equal(t, "the deployment's EUIDs", p.Deployment.EUIDs, []model.EUID{209})
	equal(t, "the EUID of pong", p.Wires[0].Operations[1].EUID, 258)
	equal(t, "SLOW", typeIn(t, p, "demo:Mode").Labels[1].Value.Int(), 11)
}

func TestSurvey(t *testing.T) {
	p := survey(t).load()
	equal(t, "warnings", p.Warnings, nil)
	checkWhole(t, p)
	for i, name := range []string{"Alpha", "Bravo", "Charlie"} {
		platform, err := p.ForELI(name)
		must(t, err)
		equal(t, "platformId", platform.Binding.PlatformID, []uint8{1, 2, 7}[i])
		equal(t, "maxChannels", platform.Binding.MaxChannels, []int{34, 256, 256}[i])
	}
	equal(t, "the deployment", p.Deployment.Name, "survey_a")
	equal(t, "the other's EUIDs", p.Deployments[1].EUIDs, []model.EUID{12})
	equal(t, "a negative EUID", p.Wires[2].Operations[0].EUID, 1<<32-3001)
	equal(t, "a constant bound", typeIn(t, p, "geo:Route").MaxNumber, 6)
	worker := p.Component("sensor").Modules[1].Instance
	equal(t, "maxConcurrentRequests", worker.Type.Operations[2].MaxConcurrentRequests, 10)
}

func TestLoadsShareNothing(t *testing.T) {
	d := survey(t)
	typeIn(t, d.load(), "geo:Quality").Base.Max = model.Uint(3)
	equal(t, "the maximum of uint8", typeIn(t, d.load(), "geo:Quality").Base.Max.Uint(), 255)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	utf16 := func(order unicode.Endianness, bom unicode.BOMPolicy) func(string) string {
		return func(s string) string {
			s, err := unicode.UTF16(order, bom).NewEncoder().String(s)
			must(t, err)
			return s
		}
	}
	accented := func() draft {
		d := survey(t)
		d.replace(geo, `name="Quality"`, `name="Quality" comment="qualité"`)
		return d
	}
	want := accented().load()
	for name, save := range map[string]func(string) string{
		"BOM":      func(s string) string { return "\ufeff" + s },
		"CRLF":     strings.NewReplacer("\n", "\r\n").Replace,
		"UTF-16LE": utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"Latin-1":  strings.NewReplacer("UTF-8", "ISO-8859-1", "é", "\xe9").Replace,
		"resaved":  strings.NewReplacer("UTF-8", "ISO-8859-1").Replace,
		"spelling": strings.NewReplacer(`Module="true"`, `Module="1"`, `"61401"`, `" 61401 "`, "ecoa:", "ecox:", ":ecoa=", ":ecox=").Replace,
	} {
		d := accented()
		for file := range d.files {
			d.write(file, save(d.text(file)))
		}
		got := d.load()
		equal(t, name+" libraries", got.Libraries, want.Libraries)
		equal(t, name+" wires", got.Wires, want.Wires)
		equal(t, name+" platforms", got.Platforms, want.Platforms)
	}
}

func TestProjectFile(t *testing.T) {
	for prefix, file := range map[string]string{"": "p.xml", `..\`: "meta/p.xml"} {
		d := survey(t)
		var list strings.Builder
		for name := range d.files {
			ref := prefix + strings.ReplaceAll(strings.ToLower(name), "/", `\`)
			if element := map[string]string{assembly: "implementationAssembly", system: "logicalSystem", spareDep: "deploymentSchema"}[name]; element != "" {
				fmt.Fprintf(&list, "<%s>%s</%[1]s>", element, ref)
			}
			if group := map[byte]string{'0': "types", '1': "serviceDefinitions", '2': "componentDefinitions", '4': "componentImplementations"}[name[0]]; group != "" {
				fmt.Fprintf(&list, "<%s><file> %s </file></%[1]s>", group, ref)
			}
		}
		d.write(file, `<ECOAProject xmlns="http://www.ecoa.technology/project-1.0" name="listed">`+list.String()+`</ECOAProject>`)
		folder := d.onDisk(filepath.Join(t.TempDir(), "mon projet été"))
		for _, target := range []string{file, path.Dir(file)} {
			p, err := model.Load(filepath.Join(folder, target), model.Options{})
			must(t, err)
			equal(t, "the name", p.Name+" "+p.Deployment.Name, "listed survey_b")
			_, err = p.ForELI("Alpha")
			must(t, err)
		}
		must(t, os.Remove(filepath.Join(folder, geo)))
		_, err := model.Load(filepath.Join(folder, file), model.Options{})
		mentions(t, err, "p.xml:1:", "does not exist")
		equal(t, "further errors", strings.Count(err.Error(), "\n"), 0)
	}
}

func TestOptions(t *testing.T) {
	d := survey(t)
	d.write("5-Integration/other.xml", strings.Replace(d.text(binding), "239.0.0.1", "127.0.0.1", 1))
	folder := d.onDisk(t.TempDir())
	_, err := d.load().ForELI("Alpha")
	mentions(t, err, "more than one UDP binding", "other.xml", "--udp-binding")

	p, err := model.Load(folder, model.Options{UDPBinding: filepath.Join(folder, "5-Integration", "other.xml"), Deployment: "survey_b.deployment.xml"})
	must(t, err)
	equal(t, "the address", p.Platform("Alpha").Binding.Address.String(), "127.0.0.1:61401")
	equal(t, "the deployment", p.Deployment.Name, "survey_b")

	_, err = model.Load(folder, model.Options{Deployment: "c", IDs: filepath.Join(folder, geo)})
	mentions(t, err, "survey_a, survey_b", "should hold <ID_map>")
	_, err = model.Load(t.TempDir(), model.Options{})
	mentions(t, err, "not an ECOA project")
	must(t, os.Truncate(filepath.Join(folder, geo), 64<<20+1))
	_, err = model.Load(folder, model.Options{})
	mentions(t, err, "64 MiB")
}

func TestForELISaysWhatIsMissing(t *testing.T) {
	forELI := func(d draft, name string) error {
		p, err := model.LoadFS(d.files, "")
		if p == nil {
			t.Fatalf("the project should stay usable: %v", err)
		}
		_, err = p.ForELI(name)
		return err
	}
	d := survey(t)
	mentions(t, forELI(d, "alpha"), "Alpha, Bravo, Charlie")
	d.replace(ids, "monitor/health:sensor/health:", "sensor/health:monitor/health:")
	d.replace(ids, `"survey_a"`, `"unrelated"`)
	must(t, forELI(d, "Charlie"))
	d.replace(ids, ":diagnose", ":other")
	d.replace(ids, `"sensor/health"`, `"x"`)
	d.replace(binding, "Charlie", "Delta")
	mentions(t, forELI(d, "Alpha"), `"monitor/health:sensor/health:diagnose"`, `"sensor/health"`, "no entry for the platform Charlie")
	must(t, forELI(d, "Bravo"))
	delete(d.files, ids)
	delete(d.files, binding)
	mentions(t, forELI(d, "Alpha"), "no ID map", "no UDP binding")
}

func TestLibraries(t *testing.T) {
	d := survey(t)
	d.write("0-Types/nav__air.types.xml", `<library xmlns="http://www.ecoa.technology/types-1.0"><use library="geo"/><types>
		<simple name="Good" type="geo:Quality" maxRange="%geo:MaxWaypoints%"/>
		<simple name="Wide" type="ECOA:int8" minRange="-128"/>
		<constant name="K" type="char8" value="K"/>
		<enum name="E" type="int8"><value name="A" valnum="-2"/><value name="B"/><value name="C"/><value name="D" valnum="%K%"/></enum>
	</types></library>`)
	d.write("0-Types/top.types.xml", `<library xmlns="http://www.ecoa.technology/types-1.0"><use library="nav.air"/><types>
		<array name="A" itemType="nav.air:Good" maxNumber="010"/><array name="B" itemType="nav__air:E" maxNumber="1"/></types></library>`)
	equal(t, "the line of the wide range", d.failsOnce("range-wider").Pos.Line, 3)
	p, _ := model.LoadFS(d.files, "") // whole, in spite of that error
	good := typeIn(t, p, "nav.air:Good")
	equal(t, "the range", []int64{good.Min.Int(), good.Max.Int(), good.Default().Int()}, []int64{1, 6, 1})
	equal(t, "maxNumber", typeIn(t, p, "top:A").MaxNumber, 10)
	for i, want := range []int64{-2, -1, 0, 0x4B} {
		equal(t, "a label", typeIn(t, p, "nav.air:E").Labels[i].Value, model.Int(want))
	}
	equal(t, "the minimum", typeIn(t, p, "nav.air:Wide").Min.Int(), -127)
	equal(t, "warnings", warningRules(p), nil)
}

func TestLogPolicyAndQoS(t *testing.T) {
	d := survey(t)
	d.replace(deployment, ` computingPlatform="Alpha"`, "")
	d.before(deployment, "<platformConfiguration", `<logPolicy><componentLog instanceName="sensor" enabledLevels="WARN | INFO">
		<moduleLog instanceName="worker" enabledLevels="TRACE"/></componentLog></logPolicy>`)
	d.replace(sensorType, `syntax="Track"`, `syntax="Track" qos="fast"`)
	d.write("2-ComponentDefinitions/Sensor/fast.interface.qos.xml", `<serviceInstanceQoS xmlns="http://www.ecoa.technology/interface-qos-1.0">
		<operations><data name="fault" maxAgeing="100e-3"><highestRate numberOfOccurrences="5" timeFrame="2"/></data></operations></serviceInstanceQoS>`)
	p := d.load()
	levels := func(component string, i int) model.LogLevels {
		return p.Deployment.Placements[p.Component(component).Modules[i]].LogLevels
	}
	equal(t, "the component's levels", levels("sensor", 0), model.LogLevels{Info: true, Warning: true})
	equal(t, "the module's levels", levels("sensor", 1), model.LogLevels{Trace: true})
	equal(t, "the default levels", levels("console", 0), model.LogLevels{Trace: true, Debug: true, Info: true, Warning: true})
	equal(t, "the platform", p.Deployment.PlatformOf(p.Component("sensor")).Name, "Alpha")
	equal(t, "the QoS", p.Component("sensor").Type.Services[0].QoS["fault"],
		model.QoS{MaxAgeing: 100 * time.Millisecond, HighestRate: model.Rate{Occurrences: 5, TimeFrame: 2 * time.Second}})
}

func BenchmarkLoad(b *testing.B) {
	for _, records := range []int{1000, 100000} {
		b.Run(fmt.Sprint(records), func(b *testing.B) {
			var types strings.Builder
			for i := range records {
				fmt.Fprintf(&types, "<record name=\"R%d\">\n%s</record>\n", i,
					`<field name="place" type="Position"/><field name="count" type="uint32"/><field name="dwell" type="ECOA:duration"/>`)
			}
			d := survey(b)
			d.before(geo, "</types>", types.String())
			b.SetBytes(int64(types.Len()))
			for b.Loop() {
				d.load()
			}
		})
	}
}
