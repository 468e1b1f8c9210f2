//@ rule: calls.operator.two-minuses, calls.missing.error
class Date {
  construct new() {}
  -(days) { "earlier" }
}
System.print(Date.new() - 1) //> earlier
System.print(-Date.new()) //! runtime error: Date does not implement '-'.
