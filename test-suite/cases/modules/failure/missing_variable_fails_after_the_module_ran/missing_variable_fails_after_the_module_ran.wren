//@ rule: modules.failure.no-variable
// The module's output comes first.
import "./menu" for Pudding //! runtime error
//> menu printed
