//@ rule: string.repeat.count
// nan is not below zero, but it is not an integer either.
System.print("z" * (0 / 1 + 1)) //> z
"z" * (0 / 0) //! runtime error: Count must be a non-negative integer.
