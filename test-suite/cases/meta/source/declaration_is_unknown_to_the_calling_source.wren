//@ rule: meta.source.declarations, variables.lookup.undefined
// The whole file is compiled before the call can run.
import "meta" for Meta
Meta.eval("var Cargo = 1")
System.print(Cargo) //! compile error
