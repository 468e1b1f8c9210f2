//@ rule: variables.declare.fresh
class Stairs {
  static climb(step) {
    var label = "step %(step)"
    if (step < 3) climb(step + 1)
    System.print(label)
  }
}
Stairs.climb(1)
//> step 3
//> step 2
//> step 1
