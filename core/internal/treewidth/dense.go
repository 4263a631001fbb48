package treewidth

import "parikh/core/internal/budget"

// denseSolver closes in on the treewidth of a graph that is small enough for a matrix.
type denseSolver struct {
	m      *budget.Meter
	lower  int
	report func(lower, upper int)
	rng    random
	pieces []*hardPiece
}

// hardPiece is a piece with the best order known for it.
type hardPiece struct {
	piece
	order    []int
	upper    int
	annealer *annealer
}

// solveDense returns a lower bound, at least the given one, and an order whose width is the last
// upper bound reported or less.
func solveDense(m *budget.Meter, g *matrix, lower int, report func(lower, upper int)) []int {
	s := &denseSolver{m: m, report: report}
	order := greedyOrder(m, g, leastFill)
	upper := g.width(order)
	report(lower, upper)
	s.lower = contractionBound(m, g, lower, &s.rng)
	for s.lower < upper && refutedByContraction(m, g, s.lower, &s.rng) {
		s.lower++
	}
	report(s.lower, upper)
	if s.lower >= upper {
		return order
	}
	splitter := splitter{m, s.lower, newMatrix(g.n)}
	for _, p := range splitter.split(wholePiece(g)) {
		order := greedyOrder(m, p.matrix, leastFill)
		s.pieces = append(s.pieces, &hardPiece{piece: p, order: order, upper: p.width(order)})
	}
	if m.Err() != nil {
		return order
	}
	s.lower = splitter.lower
	s.close()
	if s.upper() > upper {
		return order
	}
	for _, p := range s.pieces {
		p.triangulate(splitter.chordal, p.order)
	}
	return splitter.chordal.perfectOrder()
}

func (s *denseSolver) upper() int {
	upper := s.lower
	for _, p := range s.pieces {
		upper = max(upper, p.upper)
	}
	return upper
}

func (s *denseSolver) close() {
	var t *trial
	var tried *hardPiece
	for effort := int64(1 << 14); s.m.Err() == nil; effort = min(effort*5/4, 1<<22) {
		s.report(s.lower, s.upper())
		if s.lower == s.upper() {
			return
		}
		widest := s.pieces[0]
		for _, p := range s.pieces {
			if p.upper > widest.upper {
				widest = p
			}
		}
		if widest.annealer == nil {
			widest.annealer = newAnnealer(newQuotient(s.m, widest.matrix), widest.order, widest.upper)
		}
		widest.annealer.advance(s.m, s.m.Spent()+effort/4, s.lower)
		if a := widest.annealer; a.width < widest.upper {
			widest.order, widest.upper = a.graph.expand(a.best), a.width
			continue
		}
		for until := s.m.Spent() + effort; s.m.Spent() < until && s.m.Err() == nil && s.lower < widest.upper; {
			if t == nil || tried.upper <= s.lower {
				t, tried = newTrial(s.m, widest.matrix, s.lower), widest
			}
			result := t.advance(until)
			switch result {
			case fits:
				tried.order, tried.upper, t = t.order(), t.width, nil
			case tooWide:
				s.lower, t = t.width+1, nil
			case tooLarge:
				return
			}
		}
	}
}
