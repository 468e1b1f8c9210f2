//@ rule: classes.inheritance.dynamic-dispatch
// Each of these has a `count`, a `contains(_)` and a `toString` of its own.
var probe = Fn.new {|subject| "%(subject.count) %(subject.contains("b")) %(subject)" }
var subjects = [["a", "b"], "abc", 1..4, {"b": 5}]
for (subject in subjects) {
  var last
  for (i in 1..1500) last = probe.call(subject)
  System.print(last)
}
//> 2 true [a, b]
//> 3 true abc
//> 4 false 1..4
//> 1 false {b: 5}
