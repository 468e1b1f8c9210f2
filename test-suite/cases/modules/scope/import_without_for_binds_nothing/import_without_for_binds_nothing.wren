//@ rule: modules.scope.separate
// The module's variables are not visible here.
import "./pantry"
System.print(Flour) //! compile error
