//@ rule: errors.runtime.stops, errors.runtime.uncaught, calls.missing.error
// The third element is never seen.
for (item in [1, "two", 3]) {
  System.print(-item) //! runtime error: String does not implement '-'.
}
//> -1
