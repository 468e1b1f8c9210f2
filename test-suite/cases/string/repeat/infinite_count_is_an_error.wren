//@ rule: string.repeat.count
// It is refused even where the result would be empty.
System.print("" * 9 == "") //> true
"" * (1 / 0) //! runtime error: Count must be a non-negative integer.
