package store

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
)

// Kind says what a cell holds. Its four letters are part of the file's header.
type Kind string

// The kinds of cell.
const (
	Warm  Kind = "WARM" // a saved warm start context
	Pinfo Kind = "PINF" // a component instance's copy of a private PINFO
)

func (k Kind) folder() string {
	if k == Warm {
		return "warm"
	}
	return "pinfo"
}

const (
	magic      = "ECOA"
	version    = 1
	headerSize = 16 // magic, kind, version, length
	overhead   = headerSize + crc32.Size
)

func encode(kind Kind, data []byte) []byte {
	raw := append(make([]byte, 0, overhead+len(data)), magic+kind...)
	raw = binary.BigEndian.AppendUint32(raw, version)
	raw = binary.BigEndian.AppendUint32(raw, uint32(len(data)))
	raw = append(raw, data...)
	return binary.BigEndian.AppendUint32(raw, crc32.ChecksumIEEE(raw))
}

func decode(kind Kind, raw []byte) ([]byte, error) {
	if len(raw) < overhead {
		return nil, errors.New("it is damaged: it is cut short")
	}
	if !bytes.HasPrefix(raw, []byte(magic+kind)) {
		return nil, fmt.Errorf("it is damaged: it does not begin with %s%s", magic, kind)
	}
	format, length := binary.BigEndian.Uint32(raw[8:]), binary.BigEndian.Uint32(raw[12:])
	body, sum := raw[:len(raw)-crc32.Size], binary.BigEndian.Uint32(raw[len(raw)-crc32.Size:])
	switch {
	case format > version:
		return nil, fmt.Errorf("it has format %d, newer than the format %d that this version reads", format, version)
	case int64(length) != int64(len(raw)-overhead):
		return nil, fmt.Errorf("it is damaged: it holds %d bytes of %d", len(raw)-overhead, length)
	case format == 0 || crc32.ChecksumIEEE(body) != sum:
		return nil, errors.New("it is damaged: its checksum is wrong")
	}
	return body[headerSize:], nil
}
