package grammar

import (
	"encoding/binary"
	"slices"
)

// A Builder collects a grammar. Symbols are numbered in the order they are first named.
// The zero value is ready to use.
type Builder struct {
	grammar Grammar
	vars    map[string]Var
	terms   map[string]Term
	written map[string]struct{}
	key     []byte
}

// Var returns the variable with this name, adding it if it is new.
func (b *Builder) Var(name string) Var {
	v, known := b.vars[name]
	if !known {
		if b.vars == nil {
			b.vars = map[string]Var{}
		}
		v = Var(len(b.grammar.Variables))
		b.vars[name] = v
		b.grammar.Variables = append(b.grammar.Variables, name)
		b.grammar.Helper = append(b.grammar.Helper, false)
	}
	return v
}

// FindVar returns the variable with this name, if there is one.
func (b *Builder) FindVar(name string) (Var, bool) {
	v, known := b.vars[name]
	return v, known
}

// MarkHelper records that v was made up by a reader.
func (b *Builder) MarkHelper(v Var) { b.grammar.Helper[v] = true }

// Term returns the terminal with this name, adding it if it is new.
func (b *Builder) Term(name string) Term {
	t, known := b.terms[name]
	if !known {
		if b.terms == nil {
			b.terms = map[string]Term{}
		}
		t = Term(len(b.grammar.Terminals))
		b.terms[name] = t
		b.grammar.Terminals = append(b.grammar.Terminals, name)
	}
	return t
}

// Add appends a production, copying its body, and reports whether it was new.
func (b *Builder) Add(head Var, body []Symbol, line int) bool {
	b.key = binary.AppendVarint(b.key[:0], int64(head))
	for _, s := range body {
		b.key = binary.AppendVarint(b.key, int64(s))
	}
	if _, repeated := b.written[string(b.key)]; repeated {
		return false
	}
	if b.written == nil {
		b.written = map[string]struct{}{}
	}
	b.written[string(b.key)] = struct{}{}
	b.grammar.Productions = append(b.grammar.Productions, Production{head, slices.Clone(body), line})
	return true
}

// Build finishes the grammar. The builder must not be used again.
func (b *Builder) Build(start Var) *Grammar {
	g := b.grammar
	g.Start = start
	g.firstOfHead = make([]int32, len(g.Variables)+1)
	for _, p := range g.Productions {
		g.firstOfHead[p.Head+1]++
	}
	for v := range g.Variables {
		g.firstOfHead[v+1] += g.firstOfHead[v]
	}
	next := slices.Clone(g.firstOfHead)
	g.byHead = make([]int32, len(g.Productions))
	for i, p := range g.Productions {
		g.byHead[next[p.Head]] = int32(i)
		next[p.Head]++
	}
	return &g
}
