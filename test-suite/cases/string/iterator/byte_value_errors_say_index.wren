//@ rule: string.iterator.value-errors, string.iterator.byte-offsets
var bytes = "ab".bytes
System.print(bytes.iteratorValue(1)) //> 98
bytes.iteratorValue(2) //! runtime error: Index out of bounds.
