//@ rule: sequence.take.elements, sequence.view.live
var view = ["a", "b", "c", "d", "e", "f"].take(3)
for (c in view) {
  if (c == "b") break
}
System.print(view.join()) //> abc
