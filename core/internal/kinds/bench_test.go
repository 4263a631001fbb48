package kinds_test

import (
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"parikh/core/internal/budget"
	"parikh/core/internal/family"
	"parikh/core/internal/grammar"
	"parikh/core/internal/kinds"
	"parikh/core/internal/oracle"
	"parikh/core/internal/reminder"
	"parikh/core/internal/syntax"
	"parikh/core/internal/treewidth"
)

// cost is the median time of some runs of a job, each from a collected heap, and what one allocates.
func cost(runs int, job func()) (seconds, bytes float64) {
	times := make([]float64, runs)
	var before, after runtime.MemStats
	for i := range times {
		runtime.GC()
		runtime.ReadMemStats(&before)
		start := time.Now()
		job()
		times[i] = time.Since(start).Seconds()
		runtime.ReadMemStats(&after)
	}
	slices.Sort(times)
	return times[runs/2], float64(after.TotalAlloc - before.TotalAlloc)
}

const g22States = 5<<20 - 1

// BenchmarkG22 builds the paper's automaton of the doubling grammar. It also runs as WebAssembly.
func BenchmarkG22(b *testing.B) {
	g := oracle.Parse(family.Doubling(22))
	b.ReportAllocs()
	for b.Loop() {
		if a := build(g, kinds.Reminder, kinds.Options{}); a.States() != g22States {
			b.Fatalf("%d states", a.States())
		}
	}
}

// BenchmarkAgainstNaive is to show a speed-up of at least 10.
func BenchmarkAgainstNaive(b *testing.B) {
	for _, c := range []struct {
		name, text string
		runs       int
	}{{"json", jsonValues, 21}, {"program", family.Program(222_300, 1), 3}} {
		b.Run(c.name, func(b *testing.B) {
			g, states := oracle.Parse(c.text), 0
			fast, _ := cost(c.runs, func() { states = build(g, kinds.Reminder, kinds.Options{}).States() })
			naive, _ := cost(c.runs, func() {
				if _, sequences := naiveReminder(g, 2); len(sequences) != states {
					b.Fatalf("%d states, and the oracle has %d", states, len(sequences))
				}
			})
			b.ReportMetric(fast*1e9, "ns/op")
			b.ReportMetric(float64(states), "states")
			b.ReportMetric(naive/fast, "x-naive")
		})
	}
}

// BenchmarkSmall is the wait that follows a keystroke.
func BenchmarkSmall(b *testing.B) {
	for _, c := range [][2]string{{"expressions", expressions}, {"json", jsonValues}, {"program", family.Program(100, 3)}} {
		b.Run(c[0], func(b *testing.B) {
			g, states := oracle.Parse(c[1]), 0
			for b.Loop() {
				states = build(g, kinds.Small, kinds.Options{}).States()
			}
			b.ReportMetric(float64(states), "states")
		})
	}
}

// BenchmarkGrowth gives, for each stage, the cost of ten times the program points as a multiple of
// the cost before. None is to pass 13.
func BenchmarkGrowth(b *testing.B) {
	const calls = 3
	var text string
	var g *grammar.Grammar
	var graph *treewidth.Graph
	read := func() {
		reading, err := syntax.Read(text, syntax.Options{})
		if err != nil {
			b.Fatal(err)
		}
		g = reading.Grammar
	}
	findGraph := func() { graph, _ = reminder.NewGraph(budget.Endless(), g, math.MaxInt32) }
	for _, stage := range []struct {
		name string
		run  func()
	}{
		{"read", read},
		{"graph", findGraph},
		{"width", func() { treewidth.Solve(budget.Endless(), graph, nil) }},
		{"automaton", func() { build(g, kinds.Reminder, kinds.Options{}) }},
	} {
		b.Run(stage.name, func(b *testing.B) {
			var seconds, bytes [3]float64
			for i, points := range []int{1000, 10_000, 100_000} {
				text = family.Program(points, calls)
				read()
				findGraph()
				// Equal batches, of several runs even at the largest size, make each pay for garbage collection.
				batch := 500_000 / points
				seconds[i], bytes[i] = cost(5, func() {
					for range batch {
						stage.run()
					}
				})
				seconds[i], bytes[i] = seconds[i]/float64(batch), bytes[i]/float64(batch)
			}
			b.ReportMetric(seconds[2]*1e9, "ns/op")
			for i, step := range []string{"1k→10k", "10k→100k"} {
				b.ReportMetric(seconds[i+1]/seconds[i], "time-"+step)
				b.ReportMetric(bytes[i+1]/bytes[i], "memory-"+step)
			}
		})
	}
}
