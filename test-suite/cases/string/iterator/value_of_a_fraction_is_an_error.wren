//@ rule: string.iterator.value-errors
var text = "abc"
System.print(text.iteratorValue(2 / 2)) //> b
text.iteratorValue(3 / 2) //! runtime error: Iterator must be an integer.
