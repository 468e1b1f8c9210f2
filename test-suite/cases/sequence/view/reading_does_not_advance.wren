//@ rule: sequence.view.repeated-read
var view = "wxyz".skip(1).where {|c| c != "y" }.take(2)
var cursor = view.iterate(null)
System.print(view.iteratorValue(cursor) + view.iteratorValue(cursor)) //> xx
cursor = view.iterate(cursor)
System.print(view.iteratorValue(cursor)) //> z
System.print(!view.iterate(cursor)) //> true
