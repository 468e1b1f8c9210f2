//@ rule: modules.scope.separate
// Only the named one is imported.
import "./pantry" for Flour
System.print(Flour + Salt) //! compile error
