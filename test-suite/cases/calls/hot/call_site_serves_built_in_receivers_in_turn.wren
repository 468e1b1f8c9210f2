//@ rule: classes.inheritance.dynamic-dispatch
// Each of these has a `count`, a `contains(_)` and a `toString` of its own.
var probe = Fn.new {|subject| "%(subject.count) %(subject.contains("b")) %(subject.count == 0)" }
var subjects = [["a", "b"], "abc", 1..4, {"b": 5}]
for (subject in subjects) {
  var last = null
  for (i in 1..1500) last = probe.call(subject)
  System.print(last)
}
//> 2 true false
//> 3 true false
//> 4 false false
//> 1 false false
