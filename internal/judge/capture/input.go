package capture

import (
	"bufio"
	"compress/flate"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// maxRecord bounds a packet with its record header and options. It is four
// times the largest snap length of tcpdump and Wireshark.
const maxRecord = 1 << 20

var (
	be = binary.BigEndian
	le = binary.LittleEndian

	errCutShort = errors.New("the file ends inside a record")
)

func damaged(format string, args ...any) error {
	return fmt.Errorf("the capture is damaged: "+format, args...)
}

// input lends out the bytes of a file without copying them.
type input struct {
	buffer     *bufio.Reader
	offset     int64
	record     int64 // where the record being read starts
	compressed bool
}

func newInput(r io.Reader) (*input, error) {
	buffer := bufio.NewReaderSize(r, maxRecord)
	magic, err := buffer.Peek(2)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if string(magic) != "\x1f\x8b" {
		return &input{buffer: buffer}, nil
	}
	plain, err := gzip.NewReader(buffer)
	if err != nil {
		return nil, damaged("its gzip header cannot be read: %w", err)
	}
	return &input{buffer: bufio.NewReaderSize(plain, maxRecord), compressed: true}, nil
}

// begin starts a record and returns its first n bytes without consuming them.
func (in *input) begin(n int) ([]byte, error) {
	in.record = in.offset
	return in.peek(n)
}

// peek returns io.EOF only between records.
func (in *input) peek(n int) ([]byte, error) {
	data, err := in.buffer.Peek(n)
	if err == nil {
		return data, nil
	}
	if errors.Is(err, io.EOF) && len(data) == 0 && in.offset == in.record {
		return nil, io.EOF
	}
	return nil, insideRecord(err)
}

// take consumes n bytes, which stay valid until the next read.
func (in *input) take(n int) ([]byte, error) {
	data, err := in.peek(n)
	if err != nil {
		return nil, err
	}
	return data, in.skip(n)
}

func (in *input) skip(n int) error {
	n, err := in.buffer.Discard(n)
	in.offset += int64(n)
	if err != nil {
		return insideRecord(err)
	}
	return nil
}

func insideRecord(err error) error {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return errCutShort
	case errors.As(err, &corrupt), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return damaged("it cannot be decompressed: %w", err)
	}
	return err
}

func (in *input) position() string {
	if in.compressed {
		return fmt.Sprintf("byte %d after decompression", in.record)
	}
	return fmt.Sprintf("byte %d", in.record)
}
