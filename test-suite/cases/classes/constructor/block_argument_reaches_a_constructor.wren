//@ rule: classes.constructor.creates-instance
class Lazy {
  construct new(recipe) { _recipe = recipe }
  value { _recipe.call() }
}
var answer = Lazy.new { 6 * 7 }
System.print(answer.value) //> 42
