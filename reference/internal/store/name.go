package store

import (
	"crypto/sha256"
	"fmt"
	"strings"
)

// maxName leaves room for a suffix within the 255 bytes that file systems allow.
const maxName = 200

// cellName ends in a hash, which keeps names apart where a file system ignores case.
func cellName(component, name string) string { return hashed(joined(component, name)) }

func logName(component, module string) string {
	name := joined(component, module)
	if len(name) > maxName {
		name = hashed(name)
	}
	return name + ".log"
}

func hashed(name string) string {
	sum := sha256.Sum256([]byte(name))
	return fmt.Sprintf("%s.%x", name[:min(len(name), maxName)], sum[:6])
}

func joined(component, name string) string { return escaped(component) + "." + escaped(name) }

// escaped makes any name safe as part of one file name, and no two names the same.
func escaped(name string) string {
	var b strings.Builder
	for _, c := range []byte(name) {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_' || c == '-' {
			b.WriteByte(c)
		} else {
			fmt.Fprintf(&b, "%%%02X", c)
		}
	}
	return b.String()
}
