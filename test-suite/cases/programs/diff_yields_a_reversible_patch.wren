//@ rule: calls.named.result, range.iterate.empty
// Compares two sequences by their longest common subsequence, then applies the patch in both directions.
class Change {
  construct new(mark, item) {
    _mark = mark
    _item = item
  }
  mark { _mark }
  item { _item }
  - { Change.new({"+": "-", "-": "+"}[_mark] || _mark, _item) }
  toString { _mark == "=" ? "%(_item)" : "%(_mark)%(_item)" }
}

class Patch is Sequence {
  construct of(changes) { _changes = changes.toList }

  static between(before, after) {
    var old = before.toList
    var new = after.toList
    var common = (0..old.count).map {|i| [0] * (new.count + 1) }.toList
    for (i in old.count - 1...-1) {
      for (j in new.count - 1...-1) {
        var down = common[i + 1][j]
        var across = common[i][j + 1]
        common[i][j] = old[i] == new[j] ? common[i + 1][j + 1] + 1 : down > across ? down : across
      }
    }
    var changes = []
    var i = 0
    var j = 0
    while (i < old.count || j < new.count) {
      var mark = "+"
      if (i < old.count && j < new.count && old[i] == new[j]) {
        mark = "="
      } else if (j == new.count || i < old.count && common[i + 1][j] >= common[i][j + 1]) {
        mark = "-"
      }
      changes.add(Change.new(mark, mark == "+" ? new[j] : old[i]))
      if (mark != "+") i = i + 1
      if (mark != "-") j = j + 1
    }
    return of(changes)
  }

  iterate(iterator) { _changes.iterate(iterator) }
  iteratorValue(iterator) { _changes.iteratorValue(iterator) }
  distance { count {|change| change.mark != "=" } }
  - { Patch.of(map {|change| -change }) }

  apply(source) {
    var left = source.toList
    var result = []
    for (change in this) {
      if (change.mark != "+" && left.removeAt(0) != change.item) Fiber.abort("conflict at %(change)")
      if (change.mark != "-") result.add(change.item)
    }
    return result
  }
}

var draft = "stir the cold milk into the flour".split(" ")
var final = "whisk the milk into the sifted flour".split(" ")
var patch = Patch.between(draft, final)
System.print(patch.join(" ")) //> -stir +whisk the -cold milk into the +sifted flour
System.print(patch.distance) //> 4
System.print(patch.apply(draft).join(" ")) //> whisk the milk into the sifted flour
System.print((-patch).apply(final).join(" ")) //> stir the cold milk into the flour
System.print(Fiber.new { patch.apply(final) }.try()) //> conflict at -stir
System.print(Patch.between("naïve", "native").join()) //> na-ï+t+ive
System.print(Patch.between(1..4, 3..6).join(" ")) //> -1 -2 3 4 +5 +6
System.print(Patch.between([], "ab").join()) //> +a+b
