//@ rule: system.gc.unobservable, map.to-string.format
// An implementation may write these methods natively, and hold the receiver or a partial result where no root is.
var Sweep = Fn.new {|result|
  System.gc()
  var litter = (1..30).map {|n| ["%(n)", [n]] }.toList
  return result
}
class Word {
  construct new(text) { _text = text }
  toString { Sweep.call(_text * 2) }
}
var words = Fn.new { ["a", "b", "c"].map {|letter| Word.new(letter) }.toList }
System.print(words.call().join("-" * 2)) //> aa--bb--cc
System.print({("k" * 2): words.call()}) //> {kk: [aa, bb, cc]}
System.print(words.call().map {|word| [word.toString] }.toList) //> [[aa], [bb], [cc]]
System.print(words.call().where {|word| Sweep.call(true) }.toList.count) //> 3
System.print(words.call().reduce([]) {|all, word| all + [word.toString] }) //> [aa, bb, cc]
System.print([[0]] + (1..2).map {|n| Sweep.call([n]) }) //> [[0], [1], [2]]
