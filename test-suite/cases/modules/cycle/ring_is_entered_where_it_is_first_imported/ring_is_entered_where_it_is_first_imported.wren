//@ rule: modules.cycle.not-rerun
// The modules finish in the reverse of the order in which they start.
import "./paper"
import "./rock"
//> rock
//> scissors
//> paper
