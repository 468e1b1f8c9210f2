//@ rule: modules.cycle.not-rerun, modules.cycle.current-value
// In a block, it gets a copy of its own variable.
import "./mirror"
//> face
//> mirror ends
