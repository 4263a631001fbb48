package browser

import "testing"

func TestALongBuildShowsProgressAndStopsAsPartial(tb *testing.T) {
	t := open(tb, grammarLink(doubling(40)))
	t.click("Build more")
	t.wantStats("40 1 39 >1000000")
	t.press("Build more")
	t.shows("[data-stat=states]", "≥")
	t.click("Stop")
	t.waitFor(`/^≥\d{1,7}$/.test($("[data-stat=states]").textContent)`)
	t.click("Automaton")
	t.shows(".headline", "at least")
}

func TestAStaleResultNeverReplacesANewerOne(tb *testing.T) {
	t := open(tb, grammarLink(doubling(40)))
	t.press("Build more")
	t.fill("Grammar", "S -> S S | a")
	if got := t.text("[data-stat=states]"); got != "6" {
		t.Fatalf("once all work has ended, the page shows %s states", got)
	}
}

func TestAKilledWorkerIsReplaced(tb *testing.T) {
	t := open(tb, "")
	t.run(`workers[0].terminate()`)
	t.fill("Grammar", "S -> S S | a")
	t.wantStats("1 1 1 6")

	// The new worker has none of the old one's results.
	t.run(`workers.at(-1).dispatchEvent(new ErrorEvent("error"))`)
	t.click("Decomposition")
	t.shows(".picture .bag", "S")
	t.waitFor(`workers.length === 3`)
}
