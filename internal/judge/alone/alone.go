// Package alone lets this module's tests switch the written specs off, to see what generated scenarios find by themselves.
package alone

import "context"

type key struct{}

// Scenarios gives a context under which a run plays no written spec.
func Scenarios(ctx context.Context) context.Context { return context.WithValue(ctx, key{}, true) }

// Asked reports whether a context is such a one.
func Asked(ctx context.Context) bool { return ctx.Value(key{}) != nil }
