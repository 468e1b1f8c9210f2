//@ rule: modules.path.identity
// Each of them runs.
import "./left"
import "./right"
//> twin
//> twin
