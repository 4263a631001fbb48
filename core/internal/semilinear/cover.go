package semilinear

import (
	"slices"

	"parikh/core/internal/budget"
	"parikh/core/internal/cheapest"
)

// Covers decides whether l lies inside u. A "no" counts only while Err is nil.
func (a *Algebra) Covers(u Union, l Linear) bool {
	l, enclosed := a.peel(u, l)
	if enclosed {
		return true
	}
	if !a.Holds(u, l.Base) || slices.ContainsFunc(l.Periods, func(p Vector) bool { return !a.Holds(u, a.Add(l.Base, 1, p)) }) {
		return false
	}
	// Subdividing is quick where the automata are huge, but it can only say "yes". They take turns.
	for steps, depth := int64(1<<12), 1; a.spend(1); steps, depth = 4*steps, depth+1 {
		if covered, _ := a.attempt(steps, func(b *Algebra) bool { return b.subdivides(u, l, depth) }); covered {
			return true
		}
		if covered, err := a.attempt(4*steps, func(b *Algebra) bool { return b.coversInBinary(u, l) }); err == nil {
			return covered
		}
		if steps > 1<<30 {
			a.fail(budget.ErrSpent)
		}
	}
	return false
}

func (a *Algebra) attempt(steps int64, decide func(*Algebra) bool) (bool, error) {
	b := New(a.meter.Share(steps))
	defer b.meter.Settle()
	answer := decide(b)
	return answer, b.err
}

// peel returns the face of l that is still to be covered, unless nothing is. If one set holds all
// that uses some period, only the face without that period is left.
func (a *Algebra) peel(u Union, l Linear) (rest Linear, enclosed bool) {
	for !a.oneEncloses(u, l) {
		peeled := slices.IndexFunc(l.Periods, func(p Vector) bool { return a.oneEncloses(u, Linear{a.Add(l.Base, 1, p), l.Periods}) })
		if peeled < 0 {
			return l, false
		}
		l = l.face(l.Base, peeled)
	}
	return l, true
}

// subdivides cuts l along the periods of u, up to depth times, until each part lies in one set.
func (a *Algebra) subdivides(u Union, l Linear, depth int) bool {
	l, enclosed := a.peel(u, l)
	if enclosed || depth == 0 || !a.Holds(u, l.Base) {
		return enclosed
	}
	var cuts []Vector
	for _, other := range u {
		cuts = append(cuts, other.Periods...)
	}
	a.spend(4 * len(cuts))
	slices.SortFunc(cuts, compareVectors)
	return slices.ContainsFunc(slices.CompactFunc(cuts, slices.Equal), func(cut Vector) bool {
		parts := a.cutAlong(l, cut)
		return parts != nil && !slices.ContainsFunc(parts, func(part Linear) bool { return !a.subdivides(u, part, depth-1) })
	})
}

// cutAlong needs cut = Σ kᵢ·pᵢ. Once a vector of l has given up all the cuts it can, some pᵢ is left
// fewer than kᵢ times, so l is the union over i and r < kᵢ of (b + r·pᵢ, P with cut for pᵢ).
func (a *Algebra) cutAlong(l Linear, cut Vector) (parts Union) {
	const mostParts = 16
	times, found := a.coefficients(l.Periods, cut)
	for i := 0; found && i < len(times); i++ {
		if times[i] > mostParts {
			return nil
		}
		for r := range times[i] {
			parts = append(parts, a.linear(a.Add(l.Base, r, l.Periods[i]), l.face(nil, i).Periods, []Vector{cut}))
		}
	}
	if len(parts) < 2 || len(parts) > mostParts {
		return nil
	}
	return parts
}

// A candidate is a vector of a linear set, to be tested against the other side's union. It only
// goes on by periods from its own last one, so that each sum is reached in one order.
type candidate struct {
	vector  Vector
	periods []Vector
	side    int
}

// mostCandidates bounds the memory of the search for a shortest difference.
const mostCandidates = 1 << 21

// Difference returns a shortest vector that only one side has, with that side, or -1 if the sides
// are equal.
func (a *Algebra) Difference(sides [2]Union) (Vector, int) {
	var queue cheapest.Queue[candidate]
	for side, u := range sides {
		for _, l := range u {
			if !a.Covers(sides[1-side], l) {
				queue.Push(l.Base.Length(), candidate{l.Base, l.Periods, side})
			}
		}
	}
	for queue.Len() > 0 && a.spend(10) {
		_, next := queue.Pop()
		if !a.Holds(sides[1-next.side], next.vector) {
			return next.vector, next.side
		}
		for i, p := range next.periods {
			longer := a.Add(next.vector, 1, p)
			queue.Push(longer.Length(), candidate{longer, next.periods[i:], next.side})
		}
		if queue.Len() > mostCandidates {
			a.fail(budget.ErrSpent)
		}
	}
	return nil, -1
}
