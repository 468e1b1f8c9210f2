//@ rule: expressions.order.error-stops
System.print(null || "fallback") //> fallback
null.size || System.print("never") //! runtime error: Null does not implement 'size'.
