//@ rule: variables.module.separate
import "./turnstile"
System.print(Count) //! compile error
