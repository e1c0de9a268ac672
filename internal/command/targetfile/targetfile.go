// Package targetfile reads the YAML file that describes a platform under test.
package targetfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"ecoaconf/internal/host/process"
	"ecoaconf/internal/text/suggest"
	"ecoaconf/internal/text/textfile"
	"ecoaconf/probes"
	"ecoaconf/specs/target"
)

// MaxSize is the largest target file that is read, in bytes.
const MaxSize = 256 << 10

// Stdout, as a LogStream, stands for the output of the start and restart commands.
const Stdout = "stdout"

// File is a target file, with its paths resolved against its folder.
type File struct {
	Vendor, Product, Version string

	Project, Platform, Interface string
	IDs, UDPBinding, Deployment  string
	Sources, Lang                string

	Start, Stop, Restart process.Command
	Log, SecurityLog     string
	ModuleLog            string // a path that holds {component} and {module}
	// LogStream is the path of one log that holds all the modules' lines, or else Stdout.
	LogStream string
	// RestartPrompt, in place of Restart, tells a person whose power to cycle.
	RestartPrompt string

	Lacks      []string
	Invoke     []string
	Disruptive bool
	LogicalIDs map[string]uint8
	Allowances target.Allowances

	Only, Skip []string
	Strict     bool
}

// Load reads a target file. An error names the file, the line and the cause.
func Load(path string) (File, error) {
	text, err := read(path)
	if err != nil {
		return File{}, err
	}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var document, extra yaml.Node
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return File{}, fmt.Errorf("%s:1: the target file is empty; it needs project and platform", path)
	} else if err != nil {
		return File{}, syntaxError(path, text, err)
	}
	for {
		if err := decoder.Decode(&extra); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return File{}, syntaxError(path, text, err)
		}
		if !isNull(extra.Content[0]) {
			return File{}, fmt.Errorf("%s:%d: a target file holds one YAML document", path, extra.Line)
		}
	}
	r := reader{file: path, dir: filepath.Dir(path)}
	file := r.target(document.Content[0])
	return file, r.err
}

func read(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", fmt.Errorf("cannot read the target file: %w", err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, MaxSize+1))
	if err != nil {
		return "", fmt.Errorf("cannot read the target file: %w", err)
	}
	if len(data) > MaxSize {
		return "", fmt.Errorf("%s: a target file may not be larger than %d KiB", path, MaxSize>>10)
	}
	text, err := textfile.Decode(data)
	if notText, ok := errors.AsType[*textfile.Error](err); ok {
		return "", fmt.Errorf("%s:%d: %s", path, notText.Line, notText.Cause)
	}
	return text, err
}

var yamlError = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)$`)

func syntaxError(path, text string, err error) error {
	match := yamlError.FindStringSubmatch(err.Error())
	line, cause := match[1], match[2]
	if line == "" {
		// The parser gives no line for the first one, nor for a control character.
		at := strings.IndexFunc(text, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\r\n", r) })
		line = fmt.Sprint(1 + strings.Count(text[:max(at, 0)], "\n"))
	}
	switch {
	case strings.Contains(cause, "escape"), strings.Contains(cause, "hexdecimal"):
		cause += "; " + backslashHint
	case strings.Contains(cause, "cannot start any token") && strings.Contains(text, "\t"):
		cause += "; indent with spaces, not tabs"
	case strings.Contains(text, ":\u00a0"):
		cause += "; the file has a no-break space after a colon: type a plain space"
	}
	return fmt.Errorf("%s:%s: %s", path, line, cause)
}

func (r *reader) target(root *yaml.Node) File {
	var f File
	r.mapping(root, "the target file", keys{
		"format":      r.format,
		"vendor":      into(&f.Vendor, r.text),
		"product":     into(&f.Product, r.text),
		"version":     into(&f.Version, r.text),
		"project":     into(&f.Project, r.path),
		"platform":    into(&f.Platform, r.text),
		"interface":   into(&f.Interface, r.text),
		"ids":         into(&f.IDs, r.path),
		"udpBinding":  into(&f.UDPBinding, r.path),
		"deployment":  into(&f.Deployment, r.slashed),
		"sources":     into(&f.Sources, r.path),
		"lang":        into(&f.Lang, r.language),
		"start":       into(&f.Start, r.command),
		"stop":        into(&f.Stop, r.command),
		"restart":     func(key string, n *yaml.Node) { f.Restart, f.RestartPrompt = r.restart(key, n) },
		"log":         into(&f.Log, r.path),
		"securityLog": into(&f.SecurityLog, r.path),
		"moduleLog":   into(&f.ModuleLog, r.moduleLog),
		"logStream":   into(&f.LogStream, r.logStream),
		"lacks":       into(&f.Lacks, r.features),
		"invoke":      into(&f.Invoke, r.list),
		"disruptive":  into(&f.Disruptive, r.boolean),
		"logicalIds":  into(&f.LogicalIDs, r.logicalIDs),
		"allowances":  into(&f.Allowances, r.allowances),
		"only":        into(&f.Only, r.filters),
		"skip":        into(&f.Skip, r.filters),
		"strict":      into(&f.Strict, r.boolean),
	})
	return f
}

func (r *reader) format(key string, n *yaml.Node) {
	if format := r.text(key, n); format != "1" {
		r.fail(n, "format %q is unknown: this release reads format 1", format)
	}
}

func (r *reader) language(key string, n *yaml.Node) string {
	lang := r.text(key, n)
	if err := CheckLanguage(lang); err != nil {
		r.fail(n, "%s %v", key, err)
	}
	return lang
}

// CheckLanguage checks that the suite judges sources in that language.
func CheckLanguage(lang string) error {
	if lang != target.CPP && lang != target.Ada {
		return fmt.Errorf("takes cpp or ada, not %q", lang)
	}
	return nil
}

func (r *reader) logicalIDs(key string, n *yaml.Node) map[string]uint8 {
	ids := map[string]uint8{}
	r.pairs(n, key, func(name, value *yaml.Node) {
		id, err := strconv.ParseUint(r.text(name.Value, value), 10, 8)
		if err != nil {
			r.fail(value, "the logical ID of %q must be a whole number from 0 to 255", name.Value)
		}
		ids[name.Value] = uint8(id)
	})
	return ids
}

func (r *reader) moduleLog(key string, n *yaml.Node) string {
	if n.Kind == yaml.MappingNode {
		r.fail(n, "%s must be a path; put quotes round one that begins with {", key)
	}
	if err := CheckModuleLog(r.slashed(key, n)); err != nil {
		r.fail(n, "%s: %v", key, err)
	}
	return r.path(key, n)
}

func (r *reader) logStream(key string, n *yaml.Node) string {
	if strings.EqualFold(r.text(key, n), Stdout) {
		return Stdout
	}
	path := r.path(key, n)
	if path == Stdout {
		return "." + string(filepath.Separator) + path // a file of that name
	}
	return path
}

func (r *reader) restart(key string, n *yaml.Node) (command process.Command, prompt string) {
	if n.Kind != yaml.MappingNode {
		return r.command(key, n), ""
	}
	if r.mapping(n, key, keys{"prompt": into(&prompt, r.text)}); prompt == "" {
		r.fail(n, "%s takes a command, or a prompt with its text, as in {prompt: cycle the board's power}", key)
	}
	return command, prompt
}

// CheckModuleLog checks that a path names one log for each module instance.
func CheckModuleLog(path string) error {
	if !strings.Contains(path, "{component}") || !strings.Contains(path, "{module}") {
		return fmt.Errorf("the path %q needs both {component} and {module}, as in logs/{component}.{module}.log; one log for all the modules is a logStream", path)
	}
	return nil
}

func (r *reader) features(key string, n *yaml.Node) []string {
	items := []*yaml.Node{n}
	if n.Kind == yaml.SequenceNode {
		items = n.Content
	}
	for _, item := range items {
		if err := CheckFeatures(r.filters(key, resolve(item))); err != nil {
			r.fail(item, "%v", err)
		}
	}
	return r.filters(key, n)
}

// CheckFeatures checks that each name is that of a feature of the probe project.
func CheckFeatures(names []string) error {
	var known []string
	for _, f := range probes.Features() {
		known = append(known, f.Name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return fmt.Errorf("unknown feature %q; %s", name, suggest.OneOf(name, known))
		}
	}
	return nil
}

var allowanceNames = []string{"answer", "quiet", "start", "lateness", "peerTimeout"}

func (r *reader) allowances(key string, n *yaml.Node) target.Allowances {
	var a target.Allowances
	r.pairs(n, key, func(name, value *yaml.Node) {
		if err := SetAllowance(&a, name.Value, r.text(name.Value, value)); err != nil {
			r.fail(name, "%v", err)
		}
	})
	return a
}

// SetAllowance sets the allowance of that name to a time such as "2s".
func SetAllowance(a *target.Allowances, name, value string) error {
	i := slices.Index(allowanceNames, name)
	if i < 0 {
		return fmt.Errorf("unknown allowance %q; %s", name, suggest.OneOf(name, allowanceNames))
	}
	d, err := time.ParseDuration(strings.ReplaceAll(value, " ", ""))
	if err != nil || d <= 0 || d > time.Hour {
		return fmt.Errorf("the %s allowance is %q: give a time with its unit, such as 500ms or 2s, above zero and up to 1h", name, value)
	}
	*[]*time.Duration{&a.Answer, &a.Quiet, &a.Start, &a.Lateness, &a.PeerTimeout}[i] = d
	return nil
}
