//@ rule: modules.cycle.not-rerun
// The import that closes the cycle does nothing.
import "./hen"
//> hen starts
//> egg starts
//> egg ends
//> hen ends
