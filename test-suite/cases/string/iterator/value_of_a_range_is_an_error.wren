//@ rule: string.iterator.value-errors
// Unlike a subscript, it does not slice.
System.print("abc"[0..1]) //> ab
"abc".iteratorValue(0..1) //! runtime error: Iterator must be a number.
