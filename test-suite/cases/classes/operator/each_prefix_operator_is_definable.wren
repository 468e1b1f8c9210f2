//@ rule: calls.operator.prefix
class Mood {
  construct new(word) { _word = word }
  - { "less " + _word }
  ! { "not " + _word }
  ~ { "roughly " + _word }
}
var mood = Mood.new("calm")
System.print(-mood) //> less calm
System.print(!mood) //> not calm
System.print(~mood) //> roughly calm
