//@ rule: modules.scope.separate, variables.lookup.undefined
// The module's variables are not visible here.
import "./pantry"
System.print(Flour) //! compile error
