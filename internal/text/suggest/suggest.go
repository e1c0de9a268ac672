// Package suggest finds the word that someone probably meant.
package suggest

import (
	"fmt"
	"strings"
)

// MaxEdits is the distance up to which two words count as near.
const MaxEdits = 2

// Nearest gives the known word that is nearest to a wrong one, whatever their case, or "".
func Nearest(word string, known []string) string {
	best, least := "", MaxEdits+1
	for _, k := range known {
		if max(len(k)-len(word), len(word)-len(k)) >= least {
			continue
		}
		if d := Distance(strings.ToLower(word), strings.ToLower(k)); d < least {
			best, least = k, d
		}
	}
	return best
}

// OneOf names the nearest of a few known words, or all of them when none is near.
func OneOf(word string, known []string) string {
	if best := Nearest(word, known); best != "" {
		return fmt.Sprintf("did you mean %q?", best)
	}
	return "use one of " + strings.Join(known, ", ")
}

// Distance counts the single-byte edits between two words.
func Distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
