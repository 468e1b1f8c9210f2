//@ rule: string.repeat.count
// Digits in a string are not converted.
System.print("5" * 2) //> 55
"5" * "2" //! runtime error: Count must be a non-negative integer.
