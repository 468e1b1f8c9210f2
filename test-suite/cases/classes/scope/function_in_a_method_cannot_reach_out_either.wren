//@ rule: classes.scope.lowercase-outer-hidden
{
  var hint = "outer"
  class Quiz {
    static hint { "own" }
    static helper { Fn.new { hint } }
  }
  System.print(Quiz.helper.call()) //> own
}
