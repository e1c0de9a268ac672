// Package complete finds what a shell may offer for the word that is being typed.
package complete

import (
	"net"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"ecoaconf/internal/text/printable"
	"ecoaconf/probes"
)

// Func completes one word.
type Func = cobra.CompletionFunc

// What the shell completes by itself.
var (
	Files   = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
	Folders = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	Nothing = cobra.NoFileCompletions
)

// choice is a word to offer.
type choice struct {
	word, about string
	// open says that the word may go on, so the shell is to put no space after it.
	open bool
}

// offer keeps the choices that begin with what was typed, in their order.
func offer(typed string, choices []choice) ([]cobra.Completion, cobra.ShellCompDirective) {
	directive := cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveKeepOrder
	var lines []cobra.Completion
	for _, c := range choices {
		// A name from a file's name may hold anything, and the shell would print it.
		if !strings.HasPrefix(c.word, typed) || printable.Line(c.word) != c.word {
			continue
		}
		if c.open {
			directive |= cobra.ShellCompDirectiveNoSpace
		}
		lines = append(lines, strings.TrimSuffix(cobra.CompletionWithDesc(c.word, c.about), "\t"))
	}
	return lines, directive
}

// Words offers a fixed set. A word that ends in = is left open for its value.
func Words(words ...string) Func {
	return func(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var choices []choice
		for _, word := range words {
			choices = append(choices, choice{word: word, open: strings.HasSuffix(word, "=")})
		}
		return offer(typed, choices)
	}
}

// List completes the last item of a list that commas divide, and offers none twice.
func List(item Func) Func {
	return func(cmd *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		cut := strings.LastIndex(typed, ",") + 1
		items, directive := item(cmd, args, typed[cut:])
		var lines []cobra.Completion
		for _, line := range items {
			word, _, _ := strings.Cut(line, "\t")
			if cut > 0 {
				line = word // cobra's bash script drops a word that has both a comma and a description
			}
			if !slices.Contains(strings.Split(typed[:cut], ","), word) {
				lines = append(lines, typed[:cut]+line)
			}
		}
		return lines, directive
	}
}

// Then completes a command's first argument in one way, and the rest in another.
func Then(first, rest Func) Func {
	return func(cmd *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		if len(args) == 0 {
			return first(cmd, args, typed)
		}
		return rest(cmd, args, typed)
	}
}

// Features offers the features of the probes.
func Features(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var choices []choice
	for _, f := range probes.Features() {
		choices = append(choices, choice{word: f.Name, about: f.About})
	}
	return offer(typed, choices)
}

// Interfaces offers this machine's network interfaces.
func Interfaces(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	interfaces, _ := net.Interfaces() // a shell has no place for an error
	var choices []choice
	for _, i := range interfaces {
		choices = append(choices, choice{word: i.Name})
	}
	return offer(typed, choices)
}
