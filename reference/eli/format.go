package eli

import (
	"fmt"
	"strings"

	"ecoaconf/reference/model"
)

// maxShownBytes is how much of an undecodable payload is shown.
const maxShownBytes = 32

// FormatPayload gives a payload on one line, as "name=value, name=value".
// One that does not decode is shown in hexadecimal, with the reason.
func FormatPayload(fields []model.Field, payload []byte) string {
	values, err := decodePayload(nil, fields, payload)
	if err != nil {
		more := either(len(payload) > maxShownBytes, "...", "")
		return fmt.Sprintf("%d bytes [%.*x%s]: %v", len(payload), maxShownBytes, payload, more, err)
	}
	parts := make([]string, len(fields))
	for i, f := range fields {
		parts[i] = f.Name + "=" + f.Type.Format(values[i])
	}
	return strings.Join(parts, ", ")
}
