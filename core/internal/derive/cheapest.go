package derive

import (
	"container/heap"
	"math"

	"parikh/core/internal/budget"
	"parikh/core/internal/grammar"
)

const (
	// Never is the price of a production that may not be used, and the cost of a variable that has
	// no tree.
	Never int64 = math.MaxInt64
	// vast is where costs stop growing: far beyond any tree that fits in memory, yet small enough to
	// add up over any body without overflow.
	vast int64 = 1 << 32
)

// Costs describes the cheapest parse tree of each variable.
type Costs struct {
	// Of is the tree's cost, or Never. Costs of 2³² and more are given as 2³².
	Of []int64
	// best is the production at the tree's root. Following it never leads round a cycle.
	best []int32
}

// Cheapest prices a tree as the sum over its productions. This is Knuth's generalisation of
// Dijkstra's algorithm, in time O(|G| log |G|). The error is the meter's.
func Cheapest(m *budget.Meter, g *grammar.Grammar, price func(grammar.Production) int64) (Costs, error) {
	costs := Costs{make([]int64, len(g.Variables)), make([]int32, len(g.Variables))}
	for v := range costs.Of {
		costs.Of[v] = Never
	}
	sum, unsettled := make([]int64, len(g.Productions)), make([]int32, len(g.Productions))
	occursIn := make([][]int32, len(g.Variables))
	var ready offers
	for i, p := range g.Productions {
		if !m.Spend(1 + len(p.Body)) {
			return Costs{}, m.Err()
		}
		if sum[i] = price(p); sum[i] == Never {
			continue
		}
		for _, s := range p.Body {
			if s.IsVar() {
				unsettled[i]++
				occursIn[s] = append(occursIn[s], int32(i))
			}
		}
		if unsettled[i] == 0 {
			heap.Push(&ready, offer{sum[i], int32(i)})
		}
	}
	for len(ready) > 0 {
		if !m.Spend(4) {
			return Costs{}, m.Err()
		}
		next := heap.Pop(&ready).(offer)
		head := g.Productions[next.production].Head
		if costs.Of[head] != Never {
			continue
		}
		costs.Of[head], costs.best[head] = next.cost, next.production
		for _, i := range occursIn[head] {
			sum[i] = min(sum[i]+next.cost, vast)
			if unsettled[i]--; unsettled[i] == 0 {
				heap.Push(&ready, offer{sum[i], i})
			}
		}
	}
	return costs, nil
}

// letterCount is the price that makes the cheapest tree that of a shortest word.
func letterCount(p grammar.Production) int64 { return int64(len(p.Body) - p.Arity()) }

// length is the fewest letters that p derives, or Never, for costs priced by letterCount.
func (c Costs) length(p grammar.Production) int64 {
	total := letterCount(p)
	for _, s := range p.Body {
		if s.IsVar() {
			if c.Of[s] == Never {
				return Never
			}
			total += c.Of[s]
		}
	}
	return min(total, vast)
}

// An offer is a production whose variables all have their final cost.
type offer struct {
	cost       int64
	production int32
}

type offers []offer

func (o offers) Len() int      { return len(o) }
func (o offers) Swap(i, j int) { o[i], o[j] = o[j], o[i] }
func (o *offers) Push(x any)   { *o = append(*o, x.(offer)) }

func (o offers) Less(i, j int) bool {
	return o[i].cost < o[j].cost || o[i].cost == o[j].cost && o[i].production < o[j].production
}

func (o *offers) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}
