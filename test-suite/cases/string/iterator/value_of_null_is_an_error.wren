//@ rule: string.iterator.value-errors
// null comes before the first element, and names none.
System.print("abc".iteratorValue("abc".iterate(null))) //> a
"abc".iteratorValue(null) //! runtime error: Iterator must be a number.
