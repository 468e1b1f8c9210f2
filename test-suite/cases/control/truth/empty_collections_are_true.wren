//@ rule: control.truth.true-values
if ([]) System.print("list") //> list
if ({}) System.print("map") //> map
if (0...0) System.print("range") //> range
if ([false]) System.print("list of false") //> list of false
