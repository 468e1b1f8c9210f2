//@ rule: map.class.size, list.store.result
// Stores and removals of mixed keys come in waves, so the table grows and shrinks with removed keys in it.
var keys = (0...300).map {|n| [n, "%(n)", n + 0.5, 0..n][n % 4] }.toList
var map = {}
var model = List.filled(300, null)
var wrong = 0
var seed = 1
for (step in 0...12000) {
  seed = seed * 75 % 65537
  var i = seed % 300
  if (map[keys[i]] != model[i]) wrong = wrong + 1
  if ((step % 4000 < 1500) == (seed % 16 != 0)) {
    map[keys[i]] = model[i] = step
  } else {
    map.remove(keys[i])
    model[i] = null
  }
  if (step % 500 == 0 && map.keys.toList.count != model.count {|value| value != null }) wrong = wrong + 1
}
System.print([wrong, map.count == model.count {|value| value != null }]) //> [0, true]
