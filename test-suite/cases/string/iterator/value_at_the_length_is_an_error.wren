//@ rule: string.iterator.value-errors
var text = "abc"
System.print(text.iteratorValue(2)) //> c
text.iteratorValue(3) //! runtime error: Iterator out of bounds.
