//@ rule: modules.scope.separate, variables.lookup.undefined
import "./turnstile"
System.print(Count) //! compile error
