package budget_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"parikh/core/internal/budget"
)

func Example() {
	meter := budget.New(context.Background(), 3)
	steps := 0
	for meter.Spend(1) {
		steps++
	}
	fmt.Println(steps, meter.Err())
	// Output: 3 the budget ran out
}

func TestAShareRunsOutAloneAndIsChargedToItsParent(t *testing.T) {
	parent := budget.New(context.Background(), 100)
	share := parent.Share(10)
	if share.Spend(11) || !parent.Spend(1) || parent.Spent() != 12 {
		t.Fatalf("share: %v, parent: %v after %d steps", share.Err(), parent.Err(), parent.Spent())
	}
	if parent.Share(1000).Spend(89) || !errors.Is(parent.Err(), budget.ErrSpent) {
		t.Fatal("a share outlived its parent")
	}
}

func TestACancelledContextStopsTheFirstStep(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	meter := budget.New(ctx, budget.Unlimited)
	if meter.Share(5).Spend(1) || !errors.Is(meter.Err(), context.Canceled) {
		t.Fatalf("got %v", meter.Err())
	}
}
