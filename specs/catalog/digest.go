package catalog

import (
	"crypto/sha256"
	"fmt"
	"sync"
)

// Digest identifies the catalogue, as "sha256:" and a hash of every requirement's ID, level, subject, text and ruling.
func Digest() string { return digest() }

var digest = sync.OnceValue(func() string {
	hash := sha256.New()
	for _, r := range sorted() {
		fmt.Fprintf(hash, "%q\n", []string{r.ID, string(r.Level), string(r.Subject), r.Text, r.Ruling})
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
})
