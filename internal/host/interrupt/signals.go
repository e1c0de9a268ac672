package interrupt

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

const (
	// echo is the time within which a signal is the same one again: timeout and sudo send theirs twice.
	echo = 50 * time.Millisecond
	// lastMoment bounds what is still done after a second signal.
	lastMoment = 2 * time.Second
)

type lastActsKey struct{}

type lastActs struct {
	mu   sync.Mutex
	acts []func()
}

// Watch gives a context that the first signal ends. A second one ends the program with the code.
func Watch(code int) context.Context {
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	last := &lastActs{}
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), lastActsKey{}, last))
	go func() {
		<-signals
		first := time.Now()
		cancel()
		for s := range signals {
			// A hang-up comes from both the terminal and the shell, and is nobody's impatience.
			if s != syscall.SIGHUP && time.Since(first) > echo {
				time.AfterFunc(lastMoment, func() { os.Exit(code) })
				last.do()
				os.Exit(code)
			}
		}
	}()
	return ctx
}

func (l *lastActs) do() {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, act := range l.acts {
		act()
	}
}

// BeforeExit has act called, on another goroutine, if a second signal ends the program.
func BeforeExit(ctx context.Context, act func()) {
	if l, watched := ctx.Value(lastActsKey{}).(*lastActs); watched {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.acts = append(l.acts, act)
	}
}

// OutliveReader makes a write to a closed standard stream an error, in place of the program's death.
// Child processes would inherit an ignored signal, so it is caught.
func OutliveReader() { signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) }
