//@ rule: modules.scope.separate, variables.lookup.undefined
// Only the named one is imported.
import "./pantry" for Flour
System.print(Flour + Salt) //! compile error
