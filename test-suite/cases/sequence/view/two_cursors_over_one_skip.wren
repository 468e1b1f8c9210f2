//@ rule: sequence.view.independent-walks
var view = "abcde".skip(2)
var ahead = view.iterate(view.iterate(null))
var behind = view.iterate(null)
ahead = view.iterate(ahead)
System.print(view.iteratorValue(behind) + view.iteratorValue(ahead)) //> ce
