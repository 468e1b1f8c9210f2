//@ rule: modules.failure.compile-error, modules.failure.runtime-error
// The module in between has started, and does not finish.
import "./middle" for Ready //! runtime error
//> middle starts
