//@ rule: modules.as.renames, variables.module.core, variables.module.core-assign
// The new name does not clash with this module's core variable.
import "./oddball" for Range as Theirs
System.print([Range, Theirs]) //> [Range, stove]
