//@ rule: modules.as.renames, modules.failure.no-variable
// The module has the name on the right, but not the one on the left.
import "./keys" for Spare as Front //! runtime error
