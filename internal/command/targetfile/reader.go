package targetfile

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"ecoaconf/internal/host/process"
	"ecoaconf/internal/text/suggest"
)

const backslashHint = "a backslash is an escape between double quotes, so use single quotes or forward slashes"

// reader turns YAML nodes into values, and keeps the first error.
type reader struct {
	file, dir string
	err       error
}

// keys holds what reads the value of each key of a mapping.
type keys map[string]func(key string, value *yaml.Node)

func into[T any](field *T, read func(string, *yaml.Node) T) func(string, *yaml.Node) {
	return func(key string, n *yaml.Node) { *field = read(key, n) }
}

func (r *reader) fail(n *yaml.Node, format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("%s:%d: %s", r.file, n.Line, fmt.Sprintf(format, args...))
	}
}

func isNull(n *yaml.Node) bool { return n.Tag == "!!null" }

func resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

func (r *reader) pairs(n *yaml.Node, what string, visit func(key, value *yaml.Node)) {
	if n.Kind != yaml.MappingNode {
		r.fail(n, "%s must hold lines of the form \"key: value\"", what)
		return
	}
	lines := map[string]int{}
	for pair := range slices.Chunk(n.Content, 2) {
		key := resolve(pair[0])
		if line, twice := lines[key.Value]; twice {
			r.fail(key, "%q is already given on line %d", key.Value, line)
		}
		if r.err != nil {
			return
		}
		lines[key.Value] = key.Line
		visit(key, resolve(pair[1]))
	}
}

func (r *reader) mapping(n *yaml.Node, what string, known keys) {
	r.pairs(n, what, func(key, value *yaml.Node) {
		read, ok := known[key.Value]
		if !ok {
			r.fail(key, "unknown key %q; %s", key.Value, suggest.OneOf(key.Value, slices.Sorted(maps.Keys(known))))
		} else if !isNull(value) {
			read(key.Value, value)
		}
	})
}

func (r *reader) text(key string, n *yaml.Node) string {
	if n.Kind != yaml.ScalarNode {
		r.fail(n, "%s must be a single value", key)
	}
	return strings.TrimSpace(n.Value)
}

func (r *reader) boolean(key string, n *yaml.Node) bool {
	value := r.text(key, n)
	switch strings.ToLower(value) {
	case "true", "yes", "on":
		return true
	case "false", "no", "off":
	default:
		r.fail(n, "%s must be true or false, not %q", key, value)
	}
	return false
}

func (r *reader) slashed(key string, n *yaml.Node) string {
	path := r.text(key, n)
	if strings.ContainsFunc(path, unicode.IsControl) {
		r.fail(n, "%s holds a control character (%q); %s", key, path, backslashHint)
	}
	return filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))
}

func (r *reader) path(key string, n *yaml.Node) string {
	path := r.slashed(key, n)
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.dir, path)
}

// list reads a list, or one value as a list of one.
func (r *reader) list(key string, n *yaml.Node) []string {
	items := []*yaml.Node{n}
	if n.Kind == yaml.SequenceNode {
		items = n.Content
	}
	var values []string
	for _, item := range items {
		item = resolve(item)
		if item.Kind != yaml.ScalarNode {
			r.fail(item, "%s must be one value or a list of values; put quotes round one that holds \": \"", key)
		}
		values = append(values, item.Value)
	}
	return values
}

// filters reads a list whose items may also be separated by commas, as on the command line.
func (r *reader) filters(key string, n *yaml.Node) []string {
	var filters []string
	for _, item := range r.list(key, n) {
		for filter := range strings.SplitSeq(item, ",") {
			filters = append(filters, strings.TrimSpace(filter))
		}
	}
	return filters
}

func (r *reader) command(key string, n *yaml.Node) process.Command {
	words := r.list(key, n)
	if len(words) == 0 || strings.TrimSpace(words[0]) == "" {
		r.fail(n, "the %s command is empty", key)
		return process.Command{}
	}
	if n.Kind != yaml.SequenceNode {
		return process.Command{Shell: words[0], Dir: r.dir}
	}
	words[0] = r.slashed(key, resolve(n.Content[0]))
	return process.Command{Args: words, Dir: r.dir}
}
