import letterCounts from "../../lessons/1-letter-counts.md";
import parikhsTheorem from "../../lessons/2-parikhs-theorem.md";
import reminderGraph from "../../lessons/3-reminder-graph.md";
import automaton from "../../lessons/4-automaton.md";
import proofAsARun from "../../lessons/5-proof-as-a-run.md";
import lowerBound from "../../lessons/6-lower-bound.md";
import programs from "../../lessons/7-programs.md";

/** Links hold these ids, so they never change. */
export const LESSONS = [
  { id: "letter-counts", text: letterCounts },
  { id: "parikhs-theorem", text: parikhsTheorem },
  { id: "reminder-graph", text: reminderGraph },
  { id: "automaton", text: automaton },
  { id: "proof-as-a-run", text: proofAsARun },
  { id: "lower-bound", text: lowerBound },
  { id: "programs", text: programs },
];
