//@ rule: errors.runtime.stops, calls.missing.error
System.print(null || "fallback") //> fallback
null.size || System.print("never") //! runtime error: Null does not implement 'size'.
