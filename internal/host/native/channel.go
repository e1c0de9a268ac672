package native

import (
	"bufio"
	"io"
	"runtime"
	"slices"
)

// channel is the platform's end of a socket to one thread. The two take turns, a frame each.
type channel struct {
	socket  io.ReadWriteCloser
	mailbox *mailbox // nil where the socket is the only way
	reader  *bufio.Reader
	in, out []byte
}

func newChannel(socket io.ReadWriteCloser) *channel {
	return &channel{socket: socket, reader: bufio.NewReader(socket)}
}

// close must not meet a read or a write. To interrupt those, close the socket.
func (c *channel) close() {
	c.socket.Close()
	if c.mailbox != nil {
		c.mailbox.unmap()
		c.mailbox = nil
	}
}

func (c *channel) write(f frame) (err error) {
	if c.out, err = f.encode(c.out); err != nil {
		return err
	}
	if c.mailbox == nil || !c.mailbox.post(c.out) {
		_, err = c.socket.Write(c.out)
	}
	if c.mailbox != nil && f.kind >= kindSend {
		runtime.Gosched() // the call may have woken a module, which should not wait for the watch to end
	}
	return err
}

// read gives a frame whose bytes, never nil, last until the next read.
func (c *channel) read() (_ frame, err error) {
	if c.mailbox != nil && c.mailbox.await() {
		c.in, err = c.mailbox.collect(c.in)
	} else {
		err = c.readSocket()
	}
	if err != nil {
		return frame{}, err
	}
	return frameOf(c.in), nil
}

func (c *channel) readSocket() error {
	head, err := c.reader.Peek(headSize)
	if err != nil {
		return err
	}
	size, err := frameSize(head, maxPayload)
	// The buffer grows as bytes really arrive, so a false length costs nothing.
	for c.in = c.in[:0]; err == nil && len(c.in) < size; {
		have, more := len(c.in), min(size-len(c.in), 1<<20)
		c.in = slices.Grow(c.in, more)[:have+more]
		_, err = io.ReadFull(c.reader, c.in[have:])
	}
	return err
}
