//@ rule: control.iterator.any-element
for (value in [null, false, "last"]) System.print(value)
//> null
//> false
//> last
