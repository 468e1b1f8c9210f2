//@ rule: calls.operator.prefix
class Flip {
  construct new(times) { _times = times }
  - { Flip.new(_times + 1) }
  ! { Flip.new(_times + 10) }
  toString { "%(_times)" }
}
System.print(- -Flip.new(0)) //> 2
System.print(!!Flip.new(0)) //> 20
