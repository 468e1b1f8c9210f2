//@ rule: classes.scope.lowercase-outer-hidden
var score = 0
class Game {
  static score=(points) { System.print("setter got %(points)") }
  static win() { score = 10 }
}
Game.win() //> setter got 10
System.print(score) //> 0
