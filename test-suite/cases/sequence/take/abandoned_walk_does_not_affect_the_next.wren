//@ rule: sequence.take.elements, sequence.view.live
var view = "abcdef".take(3)
for (c in view) {
  if (c == "b") break
}
System.print(view.join()) //> abc
