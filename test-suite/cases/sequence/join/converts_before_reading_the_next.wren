//@ rule: sequence.join.interleaved
class Tag {
  construct new(n) { _n = System.print(n) }
  toString { System.print("tag %(_n)") }
}
System.print((1..2).map {|n| Tag.new(n) }.join("/"))
//> 1
//> tag 1
//> 2
//> tag 2
//> tag 1/tag 2
