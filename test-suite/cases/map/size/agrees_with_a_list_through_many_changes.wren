//@ rule: map.class.size
// A fixed pseudo-random series of stores and removals is applied to both.
var map = {}
var model = List.filled(60, null)
var state = 1
var wrong = 0
for (step in 1..3000) {
  state = state * 75 % 65537
  var key = state % 60
  if (map[key] != model[key]) wrong = wrong + 1
  model[key] = state % 7 < (step % 1000 < 500 ? 6 : 1) ? step : null
  if (model[key]) map[key] = step else map.remove(key)
}
System.print(wrong) //> 0
System.print(map.count - model.count {|value| value != null }) //> 0
